import { proxy } from 'comlink';
import type { Joining } from '../../../results/jobs/output-jobs';
import { unpackStore } from '../../../results/transfer/packed-store';
import { showResultTab, useLayout } from '../../layout/layout-store';
import { toBaseline } from '../baseline';
import { type ShownResult, showResult, useShownResult } from '../shown-result';
import { runJob } from './run-job';

async function read(files: readonly File[], joining: Joining): Promise<ShownResult | undefined> {
  const fileName = files.length === 1 ? (files[0]?.name ?? '') : `${files.length} outputs, ${joining}d`;
  const opened = await runJob(
    `Opening ${files.length === 1 ? fileName : `${files.length} outputs`}`,
    (jobs, setProgress) => jobs.open(files, joining, proxy(setProgress)),
  );
  return opened && { store: unpackStore(opened.packed), fileName, notices: opened.notices };
}

export async function showOutputs(files: readonly File[], joining: Joining): Promise<void> {
  const result = await read(files, joining);
  if (!result) return;
  showResult(result);
  showResultTab(useLayout.getState().resultTab === 'report' ? 'report' : 'log');
}

export async function compareWithOutput(file: File): Promise<void> {
  const result = await read([file], 'combine');
  if (result) useShownResult.setState({ baseline: toBaseline(result.store, result.fileName) });
}
