/**
 * Each version of the site has a cache. A replaced version's cache notes the tabs that were open at the time, and stays
 * until they are gone, so that they can load the rest of their version when the server no longer has it.
 */
import { isAsset, isPythonFile, type SiteVersion } from './site-version';

const TABS_ENTRY = 'open-tabs.json';
const ANY_VARIANT = { ignoreVary: true };

interface OtherVersion {
  readonly name: string;
  readonly cache: Cache;
  /** `undefined` until it has been replaced. */
  readonly tabs: readonly string[] | undefined;
}

/** Downloads one file at a time, which leaves the connection to the page. A second try goes on where the first ended. */
export async function fillCache(version: SiteVersion): Promise<void> {
  const cache = await caches.open(version.cacheName);
  await cache.delete(TABS_ENTRY);
  const wanted = (await hadPython(version)) ? [...version.files, ...version.pythonFiles] : version.files;
  for (const address of wanted) {
    if (await cache.match(address, ANY_VARIANT)) continue;
    const unchanged = isAsset(version, address) ? await caches.match(address, ANY_VARIANT) : undefined;
    await cache.put(address, unchanged ?? (await download(version, address)));
  }
}

async function download(version: SiteVersion, address: string): Promise<Response> {
  const response = await fetch(address, { cache: isAsset(version, address) ? 'default' : 'reload', priority: 'low' });
  if (!isTheFile(version, address, response)) throw new Error(`The server does not have ${address}.`);
  // Some hosts redirect index.html to its folder, and a browser refuses a redirected response for a page.
  return response.redirected ? new Response(response.body, response) : response;
}

/** Some hosts answer with the page for any file that they lack. */
export function isTheFile(version: SiteVersion, address: string, { status, headers }: Response): boolean {
  const isPage = headers.get('Content-Type')?.startsWith('text/html') === true;
  return status === 200 && !(isPage && isAsset(version, address) && !address.endsWith('.html'));
}

async function hadPython(version: SiteVersion): Promise<boolean> {
  const inUse = (await otherVersions(version)).filter(({ tabs }) => tabs === undefined);
  const requests = await Promise.all(inUse.map(({ cache }) => cache.keys()));
  return requests.flat().some(({ url }) => isPythonFile(url));
}

export async function retireOtherVersions(version: SiteVersion, openTabs: readonly string[]): Promise<void> {
  for (const { cache, tabs } of await otherVersions(version)) {
    if (tabs === undefined) await cache.put(TABS_ENTRY, new Response(JSON.stringify(openTabs)));
  }
}

export async function deleteUnusedVersions(version: SiteVersion, openTabs: readonly string[]): Promise<void> {
  for (const { name, tabs } of await otherVersions(version)) {
    if (tabs?.every((tab) => !openTabs.includes(tab))) await caches.delete(name);
  }
}

/** The file as it is in the version that `tab` runs. */
export async function findCached(version: SiteVersion, address: string, tab?: string): Promise<Response | undefined> {
  if (isAsset(version, address)) return caches.match(address, ANY_VARIANT);
  const older = tab === undefined ? undefined : (await otherVersions(version)).find(({ tabs }) => tabs?.includes(tab));
  return caches.match(address, { ...ANY_VARIANT, cacheName: older?.name ?? version.cacheName });
}

/** The oldest comes first. */
async function otherVersions({ cacheName, cachePrefix }: SiteVersion): Promise<OtherVersion[]> {
  const names = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  const read = async (name: string): Promise<OtherVersion> => {
    const cache = await caches.open(name);
    return { name, cache, tabs: await (await cache.match(TABS_ENTRY))?.json() };
  };
  return Promise.all(names.map(read));
}
