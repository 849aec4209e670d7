import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';

/** The better first. Browsers offer Brotli only over HTTPS and on loopback. */
const ENCODINGS = ['br', 'gzip'] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** About as quick as gzip. The default would keep the first visitor waiting for seconds. */
const BROTLI_QUALITY = 5;

const COMPRESSORS: Record<Encoding, (content: Buffer) => Promise<Buffer>> = {
  br: (content) => promisify(brotliCompress)(content, { params: { [constants.BROTLI_PARAM_QUALITY]: BROTLI_QUALITY } }),
  gzip: promisify(gzip),
};

/** The best encoding that an `Accept-Encoding` header names and does not rule out. */
export function chooseEncoding(header = ''): Encoding | undefined {
  const accepted = header.split(',').flatMap((offer) => {
    const [name = '', weight = 'q=1'] = offer.split(';').map((part) => part.trim().toLowerCase());
    return Number(weight.slice('q='.length)) > 0 ? [name] : [];
  });
  return ENCODINGS.find((encoding) => accepted.includes(encoding));
}

/** Compresses each version of a file once, however many visitors ask for it. */
export function createCompressor(): (path: string, version: string, encoding: Encoding) => Promise<Buffer> {
  const cache = new Map<string, { readonly version: string; readonly body: Buffer }>();
  return async (path, version, encoding) => {
    const key = `${encoding}:${path}`;
    const cached = cache.get(key);
    if (cached?.version === version) return cached.body;
    const body = await COMPRESSORS[encoding](await readFile(path));
    cache.set(key, { version, body });
    return body;
  };
}
