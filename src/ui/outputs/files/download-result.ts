import { type PageView, TEMPLATE_FILE } from '../../../results/html/page-data';
import { fillTemplate } from '../../../results/html/write-page';
import { packStore } from '../../../results/transfer/packed-store';
import type { OutputFormat } from '../../../results/writing/write-result';
import { downloadFile } from '../../widgets/download';
import type { ShownResult } from '../shown-result';
import { runJob } from './run-job';

export type DownloadKind = OutputFormat | 'xunit' | PageView;

export async function downloadResult(result: ShownResult, kind: DownloadKind, fileName: string): Promise<void> {
  const { store, unreduced = store, options = {}, notices = [] } = result;
  const file = await runJob(`Writing ${fileName}`, async (jobs) => {
    if (kind !== 'log' && kind !== 'report') return jobs.write(packStore(unreduced), kind, options);
    const [template, packed] = await Promise.all([
      fetchTemplate(),
      jobs.packForPage(packStore(store), options, notices),
    ]);
    return new Blob([fillTemplate(template, packed, { view: kind })], { type: 'text/html' });
  });
  if (file) downloadFile(fileName, [file]);
}

async function fetchTemplate(): Promise<string> {
  const response = await fetch(import.meta.env.BASE_URL + TEMPLATE_FILE).catch(() => undefined);
  if (!response?.ok) throw new Error(`${TEMPLATE_FILE} could not be loaded. Check the connection and try again.`);
  return response.text();
}
