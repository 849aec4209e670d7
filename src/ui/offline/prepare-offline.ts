import { useActiveEditor } from '../editor/active-editor';
import { currentProject } from '../files/project-store';
import { useRun } from '../run/run-store';
import { usePythonLoading } from '../sandbox/python-loading';
import { showToast, useToast } from '../widgets/toast-store';
import { canWorkOffline, type InstallOffer, useOffline } from './offline-store';

const QUIET_SECONDS = 4;

declare global {
  interface WindowEventMap {
    beforeinstallprompt: Event & InstallOffer;
  }
}

/** Saves the site for offline use once the first load is over, and tells of updates without acting on them. */
export async function prepareOffline(): Promise<void> {
  if (!canWorkOffline()) return;
  addEventListener('beforeinstallprompt', (installOffer) => useOffline.setState({ installOffer }));
  watchForUpdates();
  await untilQuiet();
  const save = (): void => void import('./saving').then(({ saveSite }) => saveSite(), markFailed);
  addEventListener('online', save);
  save();
}

function markFailed(): void {
  useOffline.setState({ site: 'failed' });
}

function watchForUpdates(): void {
  let hasWorker = navigator.serviceWorker.controller !== null;
  navigator.serviceWorker.addEventListener('controllerchange', () => {
    if (hasWorker) announceUpdate();
    hasWorker = true;
  });
}

function announceUpdate(): void {
  useOffline.setState({ hasUpdate: true });
  // The toast on screen may hold an Undo.
  if (useToast.getState().toast) return;
  showToast({
    message: 'A new version of Robopad is ready. You get it the next time that you open the page.',
    action: { label: 'Reload now', onPress: () => location.reload() },
  });
}

async function untilQuiet(): Promise<void> {
  for (let seconds = 0; seconds < QUIET_SECONDS; seconds = isLoading() ? 0 : seconds + 1) {
    await new Promise((resolve) => setTimeout(resolve, 1000));
  }
}

function isLoading(): boolean {
  const { files, openFile = '' } = currentProject();
  const awaitsEditor = typeof files.get(openFile) === 'string' && useActiveEditor.getState().active === undefined;
  return awaitsEditor || useRun.getState().loading !== undefined || usePythonLoading.getState().step !== undefined;
}
