import { expect, test, vi } from 'vitest';
import { createGuardedPost } from './guarded-post';

const PAGE = 'https://pad.example';
const SERVER = 'https://robot.example';

/** Nothing here reaches a network: `fetch` is played by the test. */
function setUp({ allowed = [SERVER], ask = async () => false, fetch = async () => new Response('<a/>') } = {}) {
  const guard = {
    pageOrigin: PAGE,
    isAllowed: (origin) => allowed.includes(origin),
    ask: vi.fn(ask),
    fetch: vi.fn(fetch),
  };
  const post = createGuardedPost(guard);
  return {
    ...guard,
    post: (address, timeout?) => post({ address, body: '<b/>', timeout }, new AbortController().signal),
  };
}

test('posts to an allowed origin, with no credentials, caches or redirects', async () => {
  const { post, ask, fetch } = setUp();
  expect(await post(`${SERVER}/RPC2`)).toMatchObject({ status: 200, body: new TextEncoder().encode('<a/>') });
  expect(ask).not.toHaveBeenCalled();
  expect(fetch.mock.calls[0][1]).toMatchObject({
    method: 'POST',
    credentials: 'omit',
    cache: 'no-store',
    redirect: 'manual',
  });
});

test.each(['https://robot.example:444', 'http://robot.example', 'https://robot.example.other.example'])(
  'asks once about %s, and sends nothing after a no',
  async (origin) => {
    const { post, ask, fetch } = setUp();
    for (const path of ['/a', '/b'])
      await expect(post(origin + path)).rejects.toThrow(`not allowed to contact ${origin}.`);
    expect(ask.mock.calls.map(([asked]) => asked)).toEqual([origin]);
    expect(fetch).not.toHaveBeenCalled();
  },
);

test('a question that is left open is not replaced by another', async () => {
  const { post, ask } = setUp({ ask: () => new Promise(() => undefined) });
  void post('https://first.example/');
  await expect(post('https://second.example/')).rejects.toThrow('not allowed');
  expect(ask).toHaveBeenCalledTimes(1);
});

test.each([
  [`${PAGE}/index.html`, "Robopad's own site"],
  ['https://PAD.example:443/', "Robopad's own site"],
  [`blob:${SERVER}/1`, 'Only http and https'],
  ['/relative', 'Only http and https'],
  ['https://me:pass@robot.example/', 'A user name or a password'],
])('refuses %s without asking', async (address, reason) => {
  const { post, ask, fetch } = setUp({ allowed: [PAGE, SERVER] });
  await expect(post(address)).rejects.toThrow(reason);
  expect([...ask.mock.calls, ...fetch.mock.calls]).toEqual([]);
});

test.each([
  [SERVER, `'Access-Control-Allow-Origin: ${PAGE}'`],
  ['http://robot.example', 'mixed content'],
  ['http://localhost:1', 'CORS'],
])('explains why %s failed', async (origin, explanation) => {
  const { post } = setUp({ allowed: [origin], fetch: () => Promise.reject(new TypeError('Failed to fetch')) });
  await expect(post(origin)).rejects.toThrow(explanation);
});

test('gives up at the timeout', async () => {
  const fetch = (_, { signal }) => new Promise((_resolve, reject) => signal.addEventListener('abort', reject));
  await expect(setUp({ fetch }).post(SERVER, 1)).rejects.toThrow('timed out');
});

test('stops reading an answer that never ends', async () => {
  const chunk = new Uint8Array(10_000_000);
  const fetch = async () => new Response(new ReadableStream({ pull: (stream) => stream.enqueue(chunk) }));
  await expect(setUp({ fetch }).post(SERVER)).rejects.toThrow('larger than the limit of 100 MB');
});
