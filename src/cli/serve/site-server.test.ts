import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { type RunningSite, serveSite } from './site-server';

let parent: string;
let site: RunningSite;

beforeAll(async () => {
  parent = mkdtempSync(join(tmpdir(), 'robopad-serve-'));
  const folder = join(parent, 'site');
  mkdirSync(join(folder, 'assets'), { recursive: true });
  writeFileSync(join(folder, 'index.html'), 'page');
  writeFileSync(join(folder, 'assets', 'a b.js'), 'script');
  writeFileSync(join(parent, 'site-private.txt'), 'private');
  symlinkSync(join(parent, 'site-private.txt'), join(folder, 'link.txt'));
  site = await serveSite({ folder, host: '127.0.0.1', port: 0 });
});

afterAll(async () => {
  await site.close();
  rmSync(parent, { recursive: true });
});

/** Unlike `fetch`, sends the path as it is written. */
async function get(path: string, headers = {}, method = 'GET') {
  const response = await new Promise((resolve) => request(site.url, { path, headers, method }, resolve).end());
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}

test('serves the page, also for a long link', async () => {
  const { headers, body } = await get(`/?codeProject=${'a'.repeat(50_000)}`);
  expect(String(body)).toBe('page');
  expect(headers).toMatchObject({ 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-cache' });
  expect((await get('/', { 'if-none-match': headers.etag })).status).toBe(304);
});

test('compresses for those who accept it, and follows a changed file', async () => {
  const { headers, body } = await get('/assets/a%20b.js', { 'accept-encoding': 'br;q=0, gzip' });
  expect(headers).toMatchObject({ 'content-encoding': 'gzip', 'cache-control': 'max-age=31536000, immutable' });
  expect(String(gunzipSync(body))).toBe('script');
  expect(String((await get('/assets/a%20b.js', { 'accept-encoding': 'gzip;q=0' })).body)).toBe('script');
  expect(String(brotliDecompressSync((await get('/assets/a%20b.js', { 'accept-encoding': 'gzip, br' })).body))).toBe(
    'script',
  );
  writeFileSync(join(parent, 'site', 'assets', 'a b.js'), 'new script');
  expect(String(gunzipSync((await get('/assets/a%20b.js', { 'accept-encoding': 'gzip' })).body))).toBe('new script');
});

test.each([
  '/../site-private.txt',
  '/..%2fsite-private.txt',
  '/%2e%2e/site-private.txt',
  '/link.txt',
  '/assets',
  '/assets/',
  '/%',
  '/a%00',
])('has nothing at %s', async (path) => {
  expect((await get(path)).status).toBe(404);
});

test('only reads', async () => {
  expect((await get('/', {}, 'PUT')).status).toBe(405);
  expect(await get('/', {}, 'HEAD')).toMatchObject({ headers: { 'content-length': '4' }, body: Buffer.alloc(0) });
});
