import { readFile, realpath, stat } from 'node:fs/promises';
import { createServer, type IncomingMessage, type OutgoingHttpHeaders, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, sep } from 'node:path';
import { chooseEncoding, createCompressor } from './compression';

export interface SiteOptions {
  readonly folder: string;
  readonly host: string;
  /** 0 takes any free port. */
  readonly port: number;
  /** Starts and ends with `/`. */
  readonly basePath?: string;
}

export interface RunningSite {
  readonly url: string;
  close(): Promise<void>;
}

interface SiteFile {
  readonly path: string;
  /** Changes whenever the file does. */
  readonly tag: string;
}

interface Reply {
  readonly status: number;
  readonly headers: OutgoingHttpHeaders;
  readonly body?: Buffer;
}

const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.ttf': 'font/ttf',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
  '.zip': 'application/zip',
};
/** A link of the official playground holds its whole project in the query. */
const MAX_HEADER_BYTES = 256 * 1024;
const ALREADY_COMPRESSED = new Set(['.png', '.zip']);

/** Serves the files of one folder, compressed, and nothing outside it. */
export async function serveSite({ folder, host, port, basePath = '/' }: SiteOptions): Promise<RunningSite> {
  const root = await realpath(folder);
  const readCompressed = createCompressor();

  async function answer(request: IncomingMessage): Promise<Reply> {
    if (request.method !== 'GET' && request.method !== 'HEAD') return refusal(405, 'Only GET and HEAD are allowed.');
    const [address = ''] = (request.url ?? '').split('?');
    const file = address.startsWith(basePath) ? await findFile(root, address.slice(basePath.length)) : undefined;
    if (file === undefined) return refusal(404, 'There is no such file.');
    const extension = extname(file.path);
    const headers = {
      'Content-Type': CONTENT_TYPES[extension] ?? 'application/octet-stream',
      // The build puts a hash of the content in the name of every asset.
      'Cache-Control': address.startsWith(`${basePath}assets/`) ? 'max-age=31536000, immutable' : 'no-cache',
      ETag: file.tag,
      Vary: 'Accept-Encoding',
    };
    if (request.headers['if-none-match'] === file.tag) return { status: 304, headers };
    const encoding = ALREADY_COMPRESSED.has(extension) ? undefined : chooseEncoding(request.headers['accept-encoding']);
    if (encoding === undefined) return { status: 200, headers, body: await readFile(file.path) };
    const body = await readCompressed(file.path, file.tag, encoding);
    return { status: 200, headers: { ...headers, 'Content-Encoding': encoding }, body };
  }

  const server = createServer({ maxHeaderSize: MAX_HEADER_BYTES }, async (request, response) => {
    const { status, headers, body } = await answer(request).catch(() => refusal(500, 'The file cannot be read.'));
    if (body) response.setHeader('Content-Length', body.length);
    response.writeHead(status, { ...headers, 'X-Content-Type-Options': 'nosniff' }).end(body);
  });
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(port, host, resolve));
  const shownHost = host.includes(':') ? `[${host}]` : host;
  return {
    url: `http://${shownHost}:${(server.address() as AddressInfo).port}${basePath}`,
    close: () => close(server),
  };
}

/** Links are resolved before the check, so that neither they nor `..` lead out of `root`. */
async function findFile(root: string, address: string): Promise<SiteFile | undefined> {
  try {
    const name = decodeURIComponent(address);
    const path = await realpath(join(root, name === '' || name.endsWith('/') ? `${name}index.html` : name));
    if (!path.startsWith(root + sep)) return undefined;
    const status = await stat(path);
    return status.isFile() ? { path, tag: `W/"${status.size}-${status.mtimeMs}"` } : undefined;
  } catch {
    return undefined;
  }
}

function refusal(status: number, reason: string): Reply {
  return { status, headers: { 'Content-Type': 'text/plain; charset=utf-8' }, body: Buffer.from(`${reason}\n`) };
}

function close(server: Server): Promise<void> {
  return new Promise((resolve) => {
    server.close(() => resolve());
    server.closeAllConnections();
  });
}
