import { afterEach, expect, test, vi } from 'vitest';
import { toRunRequest } from '../../project/running/run-request';
import { WELCOME_PROJECT } from '../../project/welcome';
import { BatchEncoder } from '../../results/transfer/batch-encoder';
import { SandboxedRun } from './sandboxed-run';

const never = () => new Promise(() => undefined);
const answered = async () => undefined;

/** A run whose worker is played by the test. */
async function setUp({
  stop = answered,
  ping = answered,
  limits = undefined,
  ask = async () => 'Robot',
  postXml = undefined,
} = {}) {
  const runner = { run: vi.fn(never), stop, ping };
  const crash = new AbortController();
  const surroundings = {
    sandboxes: { get: async () => ({ runner, destroyed: crash.signal }), replace: vi.fn() },
    listener: vi.fn(),
    onProgress: vi.fn(),
    ask,
    postXml,
    fetchPackage: () => Promise.reject(new Error('Offline.')),
    limits,
  };
  const run = new SandboxedRun(toRunRequest(WELCOME_PROJECT), surroundings);
  await vi.waitFor(() => expect(runner.run).toHaveBeenCalled());
  return { run, crash, port: runner.run.mock.calls[0][1], replace: surroundings.sandboxes.replace, ...surroundings };
}

function printing(...texts: string[]) {
  const encoder = new BatchEncoder();
  for (const text of texts) encoder.add({ kind: 'console', stream: 'stdout', text });
  return { kind: 'events', batch: encoder.take() };
}

afterEach(() => vi.useRealTimers());

test('passes on events and written files, and keeps the worker', async () => {
  const { run, port, listener, replace } = await setUp();
  const written = [{ path: '/project/a', content: Uint8Array.of(1) }];
  port.postMessage(printing('a'));
  port.postMessage({ kind: 'finished', written });
  expect(await run.finished).toEqual({ written });
  expect(listener.mock.calls).toEqual([[{ kind: 'console', stream: 'stdout', text: 'a' }]]);
  run.abort('Too late.');
  expect(replace).not.toHaveBeenCalled();
});

test('answers requests', async () => {
  const { run, port } = await setUp();
  const exchange = (id, request) =>
    new Promise((resolve) => {
      port.onmessage = ({ data }) => resolve(data);
      port.postMessage({ kind: 'request', id, request });
    });
  expect(await exchange(1, { kind: 'ask', question: { kind: 'pause', message: '' } })).toEqual({
    id: 1,
    value: 'Robot',
  });
  expect(await exchange(2, { kind: 'package', name: 'yaml' })).toEqual({ id: 2, failure: 'Offline.' });
  run.abort('');
});

test('has one request to a server under way at most, and none after the run', async () => {
  const postXml = vi.fn(never);
  const { run, port } = await setUp({ postXml });
  const request = { address: 'https://robot.example/', body: '<a/>' };
  for (const id of [1, 2]) port.postMessage({ kind: 'request', id, request: { kind: 'post-xml', request } });
  await vi.waitFor(() => expect(postXml).toHaveBeenCalledTimes(2));
  const areAborted = () => postXml.mock.calls.map(([, signal]) => signal.aborted);
  expect(areAborted()).toEqual([true, false]);
  run.abort('');
  expect(areAborted()).toEqual([true, true]);
});

test('a worker that does not answer Stop is replaced after a second', async () => {
  const { run, replace } = await setUp({ stop: never });
  vi.useFakeTimers();
  run.stop();
  await vi.advanceTimersByTimeAsync(999);
  expect(replace).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);
  expect(replace).toHaveBeenCalledOnce();
  expect((await run.finished).problem).toContain('did not answer Stop');
});

test('a run ends by itself when its sandbox has crashed', async () => {
  const { run, crash, replace } = await setUp();
  crash.abort();
  expect((await run.finished).problem).toContain('its sandbox crashed');
  expect(replace).toHaveBeenCalledOnce();
});

test.each([
  ['goes on', ({ port }) => port.postMessage(printing('a'))],
  ['is stopped', (_, asker) => asker.stop()],
  ['ends', ({ run }) => run.abort('')],
])('a question is withdrawn when its run %s', async (_, act) => {
  const ask = vi.fn(never);
  const played = await setUp({ ask });
  played.port.postMessage({
    kind: 'request',
    id: 0,
    request: { kind: 'ask', question: { kind: 'pause', message: '' } },
  });
  await vi.waitFor(() => expect(ask).toHaveBeenCalled());
  const [, asker] = ask.mock.calls[0];
  expect(asker.waiting.aborted).toBe(false);
  act(played, asker);
  await vi.waitFor(() => expect(asker.waiting.aborted).toBe(true));
  played.run.abort('');
});

test('a teardown may take long, but not get stuck', async () => {
  const ping = vi.fn(answered);
  const { run, replace } = await setUp({ ping });
  vi.useFakeTimers();
  run.stop();
  await vi.advanceTimersByTimeAsync(10_000);
  expect(replace).not.toHaveBeenCalled();
  ping.mockImplementation(never);
  await vi.advanceTimersByTimeAsync(2000);
  expect(replace).toHaveBeenCalledOnce();
});

test.each([
  [printing('a', 'b', 'c'), 'its log passed the limit of 2 events'],
  [printing('a'.repeat(1_000_001)), 'its log passed the limit of 1 MB'],
  [{ kind: 'events', batch: 1 }, 'The results arrived damaged'],
  [{ kind: 'request', id: 0, request: { kind: 'ask', question: { kind: 'text' } } }, 'a damaged message'],
  [null, 'a damaged message'],
  [
    {
      kind: 'finished',
      written: [],
      libraries: Array(1000).fill({
        name: '',
        keywords: Array(1000).fill({ name: '', doc: '', parameters: [], tags: [] }),
      }),
    },
    'a damaged message',
  ],
])('message %# ends the run and its worker', async (message, problem) => {
  const { run, port, replace } = await setUp({ limits: { events: 2, megabytes: 1 } });
  port.postMessage(message);
  expect((await run.finished).problem).toContain(problem);
  expect(replace).toHaveBeenCalledOnce();
});

test('says why the sandbox did not start', async () => {
  const sandboxes = { get: () => Promise.reject(new Error('Offline.')), replace: vi.fn() };
  const run = new SandboxedRun(toRunRequest(WELCOME_PROJECT), { sandboxes });
  expect(await run.finished).toEqual({ written: [], problem: 'Offline.' });
});

test('a worker that has run JavaScript is not used again', async () => {
  const { run, port, replace } = await setUp();
  port.postMessage({ kind: 'request', id: 0, request: { kind: 'package', name: 'sucrase' } });
  port.postMessage({ kind: 'finished', written: [] });
  expect((await run.finished).problem).toBeUndefined();
  expect(replace).toHaveBeenCalledOnce();
});

test.each([
  { kind: 'package', name: 'yaml' },
  { kind: 'ask', question: { kind: 'pause', message: '' } },
])('endless $kind requests end the run', async (request) => {
  const { run, port } = await setUp({ ask: never });
  for (let id = 0; id <= 100; id++) port.postMessage({ kind: 'request', id, request });
  expect((await run.finished).problem).toBe('The run was ended because it flooded the page with messages.');
});

test('a forged error is not shown', async () => {
  const runner = { run: () => Promise.reject(Object.assign(new Error(), { message: { toString: 1 } })) };
  const run = new SandboxedRun(toRunRequest(WELCOME_PROJECT), {
    sandboxes: { get: async () => ({ runner, destroyed: new AbortController().signal }), replace() {} },
  });
  expect((await run.finished).problem).toBe('The run ended with an error that cannot be shown.');
});
