/** What the page can do with result files. The code that does it loads at the first use. */
import type { Joining } from '../../../results/jobs/output-jobs';
import { pickFiles } from '../../widgets/pick-files';
import { whenLoaded } from '../../widgets/when-loaded';
import { useShownResult } from '../shown-result';
import type { DownloadKind } from './download-result';
import { useOutputJob } from './job-store';

const withOpening = whenLoaded(() => import('./open-outputs'));
const withDownloading = whenLoaded(() => import('./download-result'));

const EXTENSIONS = '.xml,.json,.gz,.zip';

export const DOWNLOADS = [
  ['log', 'log.html', 'Works offline'],
  ['report', 'report.html', 'Works offline'],
  ['xml', 'output.xml', 'For Rebot'],
  ['json', 'output.json', 'For Rebot'],
  ['xunit', 'xunit.xml', 'For CI servers'],
] as const;

/** Shows an output. For several, the user is first asked how to join them, unless `joining` says. */
export function openOutputs(files: readonly File[], joining?: Joining): void {
  const mustAsk = files.length > 1 && joining === undefined;
  useOutputJob.setState({ filesToJoin: mustAsk ? files : undefined });
  if (!mustAsk && files.length > 0) withOpening(({ showOutputs }) => showOutputs(files, joining ?? 'combine'));
}

export function cancelJoining(): void {
  useOutputJob.setState({ filesToJoin: undefined });
}

export function chooseOutputs(): void {
  pickFiles({ multiple: true, accept: EXTENSIONS }, openOutputs);
}

export function chooseBaseline(): void {
  pickFiles(
    { accept: EXTENSIONS },
    ([file]) => file && withOpening(({ compareWithOutput }) => compareWithOutput(file)),
  );
}

export function downloadShownResult(kind: DownloadKind, fileName: string): void {
  const { result } = useShownResult.getState();
  if (result) withDownloading(({ downloadResult }) => downloadResult(result, kind, fileName));
}
