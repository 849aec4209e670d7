import { WELCOME_PROJECT } from '../../../project/welcome';
import { showToast } from '../../widgets/toast-store';
import { useAnalysis } from './analysis-store';

/** Loads the language service and the editor's features that use it, or tries again after a failure. */
export async function wakeAnalysis(): Promise<void> {
  const { status } = useAnalysis.getState();
  if (status === 'starting' || status === 'ready') return;
  useAnalysis.setState({ status: 'starting' });
  try {
    (await import('./keep-checking')).checkNow();
  } catch {
    useAnalysis.setState({ status: 'failed' });
    reportMissingHelp();
  }
}

export function reportMissingHelp(): void {
  showToast({ tone: 'error', message: "The editor's help could not be loaded. Check the connection and reload." });
}

/** The first visit's example has no mistakes to show, so its help can wait until someone reaches for the editor. */
export function needsAnalysis(files: ReadonlyMap<string, unknown>): boolean {
  return files !== WELCOME_PROJECT.files;
}
