/** Serves the site from the browser's caches. Any other request goes to the network untouched. */
import type { ServiceWorkerScope } from './scope';
import { deleteUnusedVersions, fillCache, findCached, isTheFile, retireOtherVersions } from './site-caches';
import { describeVersion, isAsset } from './site-version';

declare const self: ServiceWorkerScope;

const version = describeVersion(self.registration.scope, self.__WB_MANIFEST);

self.addEventListener('install', (event) => {
  // It need not wait for the open tabs to close, because they keep their own version.
  event.waitUntil(fillCache(version).then(() => self.skipWaiting()));
});

self.addEventListener('activate', (event) => {
  const retiring = openTabs().then((tabs) => retireOtherVersions(version, tabs));
  event.waitUntil(retiring.finally(() => self.clients.claim()));
});

self.addEventListener('fetch', (event) => {
  const { request, clientId } = event;
  const path = request.url.replace(/[?#].*/, '');
  const address = path === version.root ? `${path}index.html` : path;
  if (request.method !== 'GET' || !(isAsset(version, address) || version.files.includes(address))) return;
  const isPageLoad = request.mode === 'navigate';
  if (isPageLoad) event.waitUntil(openTabs().then((tabs) => deleteUnusedVersions(version, tabs)));

  async function fetchAndKeep(): Promise<Response> {
    const response = await fetch(request);
    if (version.pythonFiles.includes(address) && isTheFile(version, address, response)) {
      const copy = response.clone();
      event.waitUntil(caches.open(version.cacheName).then((cache) => cache.put(address, copy)));
    }
    return response;
  }

  const cached = findCached(version, address, isPageLoad ? undefined : clientId);
  event.respondWith(cached.then((response) => response ?? fetchAndKeep(), fetchAndKeep));
});

self.addEventListener('message', ({ ports }) => ports[0]?.postMessage(version));

async function openTabs(): Promise<string[]> {
  return (await self.clients.matchAll()).map(({ id }) => id);
}
