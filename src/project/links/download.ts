/** Reads files from the addresses that links name. */
import { DataError } from '../../engine/errors';
import { joinBytes } from './fields';
import { LIMITS, pastLimit } from './limits';

/** Throws a DataError that names the address and says what to do. */
export type Download = (address: string | URL) => Promise<Uint8Array>;

const SILENCE_MILLISECONDS = 30_000;

/** Downloads that share one limit on their size: make one for each link. They send no cookies and no referrer. */
export function createDownload(request: typeof fetch = fetch, maxBytes: number = LIMITS.unpackedBytes): Download {
  let total = 0;

  async function read(url: URL, signal: AbortSignal, onProgress: () => void): Promise<Uint8Array> {
    const response = await request(url, { credentials: 'omit', referrerPolicy: 'no-referrer', signal });
    if (response.status === 404) throw new DataError(`There is no file at ${url}.`);
    if (!response.ok) throw new DataError(`The server answered with status ${response.status} for ${url}.`);
    const pieces: Uint8Array[] = [];
    const reader = response.body?.getReader();
    for (let piece = await reader?.read(); piece?.done === false; piece = await reader?.read()) {
      total += piece.value.length;
      if (total > maxBytes) throw pastLimit(maxBytes, 'bytes');
      pieces.push(piece.value);
      onProgress();
    }
    return joinBytes(pieces);
  }

  return async (address) => {
    const url = toWebAddress(address);
    const controller = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const waitAfresh = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => controller.abort(), SILENCE_MILLISECONDS);
    };
    try {
      waitAfresh();
      return await read(url, controller.signal, waitAfresh);
    } catch (error) {
      if (error instanceof DataError) throw error;
      if (controller.signal.aborted) throw new DataError(`${url} did not answer in time. Try again later.`);
      throw new DataError(
        `${url} could not be downloaded. Check your connection, and that its server lets other sites read it (CORS).`,
      );
    } finally {
      clearTimeout(timer);
      controller.abort();
    }
  };
}

/** Throws a DataError for anything but an http or https address. */
export function toWebAddress(address: string | URL, base?: string | URL): URL {
  const url = URL.canParse(address, base) ? new URL(address, base) : undefined;
  if (url?.protocol === 'https:' || url?.protocol === 'http:') return url;
  throw new DataError(`'${address}' is not an http or https address.`);
}

/** The address of the file with this path in a folder, whether or not the folder's address ends with a slash. */
export function addressIn(folder: URL, path: string): URL {
  const url = new URL(folder);
  url.pathname = `${url.pathname.replace(/\/$/, '')}/${path.split('/').map(encodeURIComponent).join('/')}`;
  url.hash = '';
  return url;
}

const GITHUB_PAGE = /^\/([^/]+)\/([^/]+?)(?:\.git)?(?:\/(?:tree|blob|raw)\/(.+?))?\/?$/;

/** Where the content is of a repository, folder or file that github.com shows. `undefined` for any other address. */
export function rawGitHubAddress({ hostname, pathname }: URL): URL | undefined {
  const [, user, repository, place = 'main'] = GITHUB_PAGE.exec(pathname) ?? [];
  if (!/^(www\.)?github\.com$/.test(hostname) || repository === undefined) return undefined;
  return new URL(`https://raw.githubusercontent.com/${user}/${repository}/${place}`);
}
