import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { ServiceWorkerScope } from './scope';

/** One build of the site. All addresses are absolute. */
export interface SiteVersion {
  /** The folder that the site is served from. */
  readonly root: string;
  readonly cacheName: string;
  /** Starts the cache names of all this site's versions, and of no other Robopad's on the same host. */
  readonly cachePrefix: string;
  readonly files: readonly string[];
  /** Kept only once they have been used or asked for. */
  readonly pythonFiles: readonly string[];
}

export function describeVersion(root: string, manifest: ServiceWorkerScope['__WB_MANIFEST']): SiteVersion {
  const cachePrefix = `robopad ${root} `;
  const addresses = manifest.map(({ url }) => new URL(url, root).href);
  return {
    root,
    cachePrefix,
    cacheName: cachePrefix + bytesToHex(sha256(utf8ToBytes(JSON.stringify(manifest)))).slice(0, 12),
    files: addresses.filter((address) => !isPythonFile(address)),
    pythonFiles: addresses.filter(isPythonFile),
  };
}

export function isPythonFile(address: string): boolean {
  return /\/assets\/(pyodide|python_stdlib|sandbox-python)[^/]*$/.test(address);
}

/** Such a file has a hash of its content in its name, so it is the same in every version that has it. */
export function isAsset({ root }: SiteVersion, address: string): boolean {
  return address.startsWith(`${root}assets/`);
}
