/** What the page can do with result files. The code that does it loads at the first use. */
import type { Joining } from '../../../results/jobs/output-jobs';
import { showResultTab, useLayout } from '../../layout/layout-store';
import { pickFiles } from '../../widgets/pick-files';
import { useShownResult } from '../shown-result';
import type { DownloadKind } from './download-result';
import { useOutputJob } from './job-store';

const EXTENSIONS = '.xml,.json,.gz,.zip';

export const DOWNLOADS = [
  ['log', 'log.html', 'Works offline'],
  ['report', 'report.html', 'Works offline'],
  ['xml', 'output.xml', 'For Rebot'],
  ['json', 'output.json', 'For Rebot'],
  ['xunit', 'xunit.xml', 'For CI servers'],
] as const;

/** Shows an output. For several, the user is first asked how to join them, unless `joining` says. */
export async function openOutputs(files: readonly File[], joining?: Joining): Promise<void> {
  const mustAsk = files.length > 1 && joining === undefined;
  useOutputJob.setState({ filesToJoin: mustAsk ? files : undefined });
  if (mustAsk || files.length === 0) return;
  const module = await loaded(import('./open-outputs'));
  const shown = await module?.showOutputs(files, joining ?? 'combine');
  if (shown) showResultTab(useLayout.getState().resultTab === 'report' ? 'report' : 'log');
}

export function chooseOutputs(): void {
  pickFiles({ multiple: true, accept: EXTENSIONS }, openOutputs);
}

export function chooseBaseline(): void {
  pickFiles(
    { accept: EXTENSIONS },
    async ([file]) => file && (await loaded(import('./open-outputs')))?.compareWithOutput(file),
  );
}

export async function downloadShownResult(kind: DownloadKind, fileName: string): Promise<void> {
  const { result } = useShownResult.getState();
  if (result) await (await loaded(import('./download-result')))?.downloadResult(result, kind, fileName);
}

function loaded<Module>(loading: Promise<Module>): Promise<Module | undefined> {
  return loading.catch(() => {
    useOutputJob.setState({
      problem: 'A part of Robopad could not be loaded. Check the connection and reload the page.',
    });
    return undefined;
  });
}
