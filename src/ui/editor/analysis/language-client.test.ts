import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { withoutEntry } from '../../../project/folders';
import { serveLanguage } from '../../../project/language-server';
import { DEFAULT_RUN_SETTINGS, withFile } from '../../../project/project';
import { LanguageClient, PATIENCE_MILLISECONDS } from './language-client';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

function setUp(files = { 'a.robot': 'A', 'b.robot': 'B' }) {
  const state = {
    project: { name: '', files: new Map(Object.entries(files)), runSettings: DEFAULT_RUN_SETTINGS },
    workers: [],
  };
  const client = new LanguageClient(
    (crash) => {
      const worker = { crash, told: [], terminate: vi.fn() };
      worker.server = serveLanguage(async (options) => {
        worker.options = options;
        return {
          setFile: (path, text) => worker.told.push(`${path}=${text}`),
          removeFile: (path) => worker.told.push(`-${path}`),
          prepare: async () => {},
          learn: (libraries) => worker.told.push(libraries),
          outline: (path) => [path],
          folds: () => new Promise(() => {}),
          format: () => {
            throw new Error('Fault');
          },
        };
      });
      state.workers.push(worker);
      return worker;
    },
    () => state.project,
  );
  return { state, client };
}

test('the worker is told only what has changed, before it answers', async () => {
  const { state, client } = setUp();
  expect(await client.ask('outline', '/project/a.robot')).toEqual(['/project/a.robot']);
  state.project = withFile(withoutEntry(state.project, 'a.robot'), 'c.robot', 'C');
  await client.ask('outline', '');
  await client.ask('outline', '');
  expect(state.workers.map(({ told }) => told)).toEqual([
    ['/project/a.robot=A', '/project/b.robot=B', '-/project/a.robot', '/project/c.robot=C'],
  ]);
});

test('each worker is told once what a run has learnt', async () => {
  const { state, client } = setUp({});
  client.learnt = [{ name: 'shop', keywords: [] }];
  await client.ask('outline', '');
  await client.ask('outline', '');
  state.workers[0].crash();
  await client.ask('outline', '');
  expect(state.workers.map(({ told }) => told)).toEqual([[client.learnt], [client.learnt]]);
});

test('binary files are empty, and a byte order mark is left out', async () => {
  const { state, client } = setUp({ 'a.png': new Uint8Array(3), 'b.robot': '\uFEFFB' });
  await client.ask('outline', '');
  expect(state.workers[0].told).toEqual(['/project/a.png=', '/project/b.robot=B']);
});

test('a library or a spec file in another encoding is read as text', async () => {
  const { state, client } = setUp({
    'a.py': Buffer.from('# coding: cp1252 é', 'latin1'),
    'a.xml': Buffer.from('\uFEFF<é/>', 'utf16le'),
  });
  await client.ask('outline', '');
  expect(state.workers[0].told).toEqual(['/project/a.py=# coding: cp1252 é', '/project/a.xml=<é/>']);
});

test.each([
  ['crashes', (worker) => worker.crash()],
  ['hangs', () => vi.advanceTimersByTimeAsync(PATIENCE_MILLISECONDS)],
])('a worker that %s gives no answer, and a new one is told everything', async (_, fail) => {
  const { state, client } = setUp();
  const answer = client.ask('folds', '');
  await vi.advanceTimersByTimeAsync(0);
  await fail(state.workers[0]);
  expect(await answer).toBeUndefined();
  expect(state.workers[0].terminate).toHaveBeenCalled();
  expect(await client.ask('outline', 'x')).toEqual(['x']);
  expect(state.workers[1].told).toEqual(['/project/a.robot=A', '/project/b.robot=B']);
});

test('a fault in one answer leaves the worker in use', async () => {
  const { state, client } = setUp();
  const logged = vi.spyOn(console, 'error').mockImplementationOnce(() => {});
  expect(await client.ask('format', '')).toBeUndefined();
  expect(logged).toHaveBeenCalledOnce();
  await vi.advanceTimersByTimeAsync(PATIENCE_MILLISECONDS);
  expect(await client.ask('outline', 'x')).toEqual(['x']);
  expect(state.workers).toHaveLength(1);
});

test('run options that change what names mean start a new worker, and invalid ones are left out', async () => {
  const { state, client } = setUp();
  for (const commandLine of [[], ['--nonsense'], ['--dryrun'], ['-v', 'A:1', '--lang', 'fi', '--lang', 'own.py']]) {
    state.project = { ...state.project, runSettings: { commandLine, environment: [] } };
    await client.ask('outline', '');
  }
  expect(state.workers.map(({ options }) => [options.variables, options.languages])).toEqual([
    [[], []],
    [['A:1'], ['fi', 'own.py']],
  ]);
});
