import { afterEach, expect, test, vi } from 'vitest';
import { addressIn, createDownload, rawGitHubAddress } from './download';

const ADDRESS = 'https://host.test/a.txt';

afterEach(() => vi.useRealTimers());

test('reads the bytes, and sends nothing of the visitor', async () => {
  const request = vi.fn(async () => new Response('abc'));
  expect(await createDownload(request)(ADDRESS)).toEqual(Uint8Array.of(97, 98, 99));
  expect(request.mock.calls[0][1]).toMatchObject({ credentials: 'omit', referrerPolicy: 'no-referrer' });
});

test.each([
  [async () => new Response('', { status: 404 }), `There is no file at ${ADDRESS}.`],
  [async () => new Response('', { status: 503 }), `The server answered with status 503 for ${ADDRESS}.`],
  [() => Promise.reject(new TypeError('Failed to fetch')), 'lets other sites read it (CORS).'],
])('explains failure %#', async (request, reason) => {
  await expect(createDownload(request)(ADDRESS)).rejects.toThrow(reason);
});

test.each(['file:///a.txt', 'data:,a', 'a.txt'])('does not ask for %s', async (address) => {
  const request = vi.fn();
  await expect(createDownload(request)(address)).rejects.toThrow('is not an http or https address.');
  expect(request).not.toHaveBeenCalled();
});

test('the limit counts all files, and ends an endless one', async () => {
  const download = createDownload(async () => new Response('123456'), 10);
  await download(ADDRESS);
  await expect(download(ADDRESS)).rejects.toThrow('It holds more than the limit of 10 bytes.');
  const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(100_000)) });
  await expect(createDownload(async () => new Response(endless))(ADDRESS)).rejects.toThrow('20,000,000 bytes.');
});

test('gives up on a silent server', async () => {
  vi.useFakeTimers();
  const silent = (_url, { signal }) => new Promise((_resolve, reject) => signal.addEventListener('abort', reject));
  const failure = expect(createDownload(silent)(ADDRESS)).rejects.toThrow('did not answer in time.');
  await vi.runAllTimersAsync();
  await failure;
});

test.each(['https://host.test/f', 'https://host.test/f/', 'https://host.test/f#top'])(
  'finds a file in %s',
  (folder) => {
    expect(addressIn(new URL(folder), 'a b/c#?%.robot').href).toBe('https://host.test/f/a%20b/c%23%3F%25.robot');
  },
);

test.each([
  ['https://github.com/u/r', 'u/r/main'],
  ['https://www.github.com/u/r.git/', 'u/r/main'],
  ['https://github.com/u/r/tree/dev', 'u/r/dev'],
  ['https://github.com/u/r/tree/dev/a/b%20c/?tab=readme', 'u/r/dev/a/b%20c'],
  ['https://github.com/u/r/blob/v1/course.zip', 'u/r/v1/course.zip'],
  ['https://github.com/u', undefined],
  ['https://github.com/u/r/issues/1', undefined],
  ['https://host.test/u/r', undefined],
])('the content of %s', (page, place) => {
  expect(rawGitHubAddress(new URL(page))?.href).toBe(place && `https://raw.githubusercontent.com/${place}`);
});
