/** The page's side of offline use: it starts the service worker, and adds Python to that worker's cache or removes it. */
import { useOffline } from './offline-store';
import type { SiteVersion } from './worker/site-version';

const ANY_VARIANT = { ignoreVary: true };

/** Safe to call at any time. After a failure it tries again. */
export async function saveSite(): Promise<void> {
  const { site } = useOffline.getState();
  if (site === 'saving') return;
  if (site !== 'kept') useOffline.setState({ site: 'saving' });
  try {
    if (navigator.serviceWorker.controller === null) {
      await startWorker();
      await keepPythonOfFirstVisit();
    } else {
      // Without a connection this fails, and the saved version stays.
      (await navigator.serviceWorker.ready).update().catch(() => undefined);
    }
    useOffline.setState({ site: 'kept' });
  } catch {
    useOffline.setState({ site: 'failed' });
  }
}

export async function keepPython(isWanted: boolean): Promise<void> {
  useOffline.setState({ python: isWanted ? 'saving' : 'absent' });
  try {
    const version = await askForVersion();
    const cache = await caches.open(version.cacheName);
    if (isWanted) await cache.addAll(await findMissingPython(version));
    else await Promise.all(version.pythonFiles.map((address) => cache.delete(address, ANY_VARIANT)));
    useOffline.setState({ python: isWanted ? 'kept' : 'absent' });
  } catch {
    useOffline.setState({ python: 'failed' });
  }
}

/** Only when it is to be shown, because a message to the old worker can hold a new one up. */
export async function checkPython(): Promise<void> {
  const missing = await findMissingPython(await askForVersion());
  if (useOffline.getState().python === 'saving') return;
  useOffline.setState({ python: missing.length === 0 ? 'kept' : 'absent' });
}

/** The worker keeps the Python that a run downloads, but on a first visit that may have been before it started. */
async function keepPythonOfFirstVisit(): Promise<void> {
  const missing = await findMissingPython(await askForVersion());
  const observer = new PerformanceObserver((downloads) => {
    if (!downloads.getEntries().some(({ name }) => name.endsWith('.wasm') && missing.includes(name))) return;
    observer.disconnect();
    keepPython(true);
  });
  observer.observe({ type: 'resource', buffered: true });
}

async function findMissingPython({ cacheName, pythonFiles }: SiteVersion): Promise<string[]> {
  const found = await Promise.all(pythonFiles.map((address) => caches.match(address, { ...ANY_VARIANT, cacheName })));
  return pythonFiles.filter((_address, index) => found[index] === undefined);
}

async function askForVersion(): Promise<SiteVersion> {
  const { active } = await navigator.serviceWorker.ready;
  const { port1, port2 } = new MessageChannel();
  active?.postMessage('version', [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => resolve(data);
  });
}

/** Resolves when it has saved the site. */
async function startWorker(): Promise<void> {
  const { active, waiting, installing } = await navigator.serviceWorker.register('./service-worker.js');
  const worker = active ?? waiting ?? installing;
  return new Promise((resolve, reject) => {
    const check = (): void => {
      if (worker?.state === 'activated') resolve();
      else if (worker === null || worker.state === 'redundant') reject(new Error('The site could not be saved.'));
    };
    worker?.addEventListener('statechange', check);
    check();
  });
}
