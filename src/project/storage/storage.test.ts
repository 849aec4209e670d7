import 'fake-indexeddb/auto';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { openDB } from 'idb';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { withMovedEntry, withoutEntry } from '../folders';
import { DEFAULT_RUN_SETTINGS, type Project, withFile } from '../project';
import { idForOrigin } from './ids';
import { mergeProjects } from './merge';
import { ProjectDatabase } from './project-database';
import { ProjectSaver } from './project-saver';
import { readUnsavedEdits } from './unsaved-edits';
import { MAX_VERSIONS, VERSION_INTERVAL_MILLISECONDS } from './version-policy';

const START: Project = {
  name: 'P',
  files: new Map([
    ['a', 'A'],
    ['b', 'B'],
  ]),
  openFile: 'a',
  runSettings: DEFAULT_RUN_SETTINGS,
};

let now = 0;
let database: ProjectDatabase;

function startAfresh() {
  globalThis.indexedDB = new IDBFactory();
  now = 1;
  database = new ProjectDatabase(() => now);
}
beforeEach(startAfresh);
afterEach(() => vi.restoreAllMocks());

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const openTab = (id = 'p') =>
  new ProjectSaver(database, { id, origin: undefined, bases: [START], project: START }, () => undefined);
const storedFiles = async () => Object.fromEntries((await database.load('p'))?.project.files ?? []);
const storedContents = async () => (await (await openDB('robopad')).getAll('contents')).sort();

function edit(tab: ProjectSaver, path: string, text: string) {
  tab.change(withFile(tab.project, path, text));
  return tab.synchronize();
}

async function history() {
  const versions = await database.versions('p');
  const text = async (number: number) => (await database.loadVersion('p', number))?.files.get('a');
  return Promise.all(versions.map(async ({ number, label }) => [await text(number), label]));
}

test('the first format opens', async () => {
  const { projects, versions, contents } = JSON.parse(fixture('database-1.json'));
  const raw = await openDB('robopad', 1, {
    upgrade(created) {
      created.createObjectStore('projects', { keyPath: 'id' });
      created.createObjectStore('versions', { keyPath: ['projectId', 'number'] });
      created.createObjectStore('contents');
    },
  });
  for (const record of projects) await raw.put('projects', record);
  for (const record of versions) await raw.put('versions', record);
  for (const { key, text, bytes } of contents) await raw.put('contents', text ?? Uint8Array.from(bytes), key);

  expect((await database.load('shop'))?.project).toEqual({
    name: 'Shop',
    files: new Map<string, unknown>([
      ['tests/a.robot', 'new'],
      ['logo.png', Uint8Array.of(137, 0)],
    ]),
    emptyFolders: ['results'],
    openFile: 'tests/a.robot',
    runSettings: { commandLine: ['--include', 'smoke'], environment: [['USER', 'Åsa']] },
  });
  const plain = { name: 'Shop', runSettings: DEFAULT_RUN_SETTINGS };
  expect(await database.loadVersion('shop', 1)).toEqual({ ...plain, files: new Map([['a.robot', 'old']]) });
  expect(await database.list()).toEqual({ records: projects, unreadableIds: [] });
  expect(await database.versions('shop')).toEqual(versions);
});

test('unsaved edits of the first format open, and later ones are told from damaged ones', () => {
  const plain = { name: 'Shop', runSettings: DEFAULT_RUN_SETTINGS };
  const files = new Map<string, unknown>([
    ['a.robot', 'new'],
    ['logo.png', Uint8Array.of(137, 0)],
  ]);
  expect(readUnsavedEdits(fixture('unsaved-edits-1.json'))).toEqual({
    id: 'shop',
    origin: 'example:shop',
    bases: [{ ...plain, files: new Map([['a.robot', 'old']]) }],
    project: { ...plain, openFile: 'a.robot', files },
  });
  expect(['{"format":2}', '{"format":1}', '{'].map(readUnsavedEdits)).toEqual(['newer', undefined, undefined]);
});

test('the id under which an origin is saved never changes', async () => {
  expect(await idForOrigin('example:shop')).toBe('238fa2f752620d0ec77198bc');
});

test('a database of a later version is reported, and the edits can still be rescued', async () => {
  (await openDB('robopad', 2)).close();
  const tab = openTab();
  await edit(tab, 'a', 'mine');
  expect(tab.problem).toBe('unreadable');
  expect(readUnsavedEdits(tab.writeUnsaved() ?? '')).toMatchObject({ project: tab.project });
});

test('a record in a later format is reported, and never written over', async () => {
  await database.list();
  const raw = await openDB('robopad');
  await raw.put('projects', { id: 'p', format: 2 });
  const tab = openTab();
  await edit(tab, 'a', 'mine');
  expect(tab.problem).toBe('unreadable');
  expect(await database.list()).toEqual({ records: [], unreadableIds: ['p'] });
  expect(await raw.get('projects', 'p')).toEqual({ id: 'p', format: 2 });
});

test('looking lists nothing, and only the latest looks are kept', async () => {
  await edit(openTab(), 'a', 'mine');
  for (; now <= 15; now++) {
    const tab = openTab(`look-${now}`);
    tab.markOpened();
    tab.change({ ...START, openFile: 'b' });
    await tab.synchronize();
  }
  const { records } = await database.list();
  expect(records.filter(({ isListed }) => isListed).map(({ id }) => id)).toEqual(['p']);
  expect(records.map(({ id }) => id)).toContain('look-15');
  expect(records).toHaveLength(11);
});

test('typing faster than saving makes no conflict, and leaves no stale contents', async () => {
  const tab = openTab();
  for (const text of ['1', '12', '123']) tab.change(withFile(tab.project, 'a', text));
  tab.change(withMovedEntry(tab.project, 'b', 'c'));
  await tab.synchronize();
  expect(await storedFiles()).toEqual({ a: '123', c: 'B' });
  expect(await storedContents()).toEqual(['123', 'A', 'B']);
  expect(tab.hasUnsavedWork).toBe(false);
});

test('however the edits of three tabs interleave, all survive and the tabs agree', async () => {
  const step = fc.record({ tab: fc.nat(2), path: fc.constantFrom('a', 'b'), waits: fc.boolean() });
  const holds = async (steps: { tab: number; path: string; waits: boolean }[]) => {
    startAfresh();
    const tabs = [openTab(), openTab(), openTab()];
    for (const [index, { tab, path, waits }] of steps.entries()) {
      const saver = tabs[tab] ?? openTab();
      const saving = edit(saver, path, `${saver.project.files.get(path)}<${index}>`);
      if (waits) await saving;
    }
    for (const tab of [...tabs, ...tabs]) await tab.synchronize();
    const files = await storedFiles();
    for (const index of steps.keys()) expect(Object.values(files).join()).toContain(`<${index}>`);
    for (const tab of tabs) expect(Object.fromEntries(tab.project.files)).toEqual(files);
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 8 }), holds), { seed: 5, numRuns: 40 });
});

test('a save that does not fit changes nothing, and its edits can be rescued or saved later', async () => {
  const tab = openTab();
  await edit(tab, 'a', 'fits');
  const { put } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (this: IDBObjectStore, value, key) {
    if (this.name === 'projects') throw new DOMException('', 'QuotaExceededError');
    return put.call(this, value, key);
  });
  await edit(tab, 'a', 'too much');
  expect([tab.problem, tab.hasUnsavedWork, await storedContents()]).toEqual(['full', true, ['A', 'B', 'fits']]);

  const rescued = readUnsavedEdits(tab.writeUnsaved() ?? '');
  const stored = await database.load('p');
  expect(rescued?.project.files).toEqual(new Map([['a', 'too much']]));
  expect(rescued && stored && mergeProjects(rescued.bases, rescued.project, stored.project).project.files).toEqual(
    tab.project.files,
  );

  vi.restoreAllMocks();
  await tab.synchronize();
  expect([tab.problem, await storedFiles()]).toEqual([undefined, { a: 'too much', b: 'B' }]);
});

test('a storage that never answers is waited for only once', async () => {
  vi.useFakeTimers();
  vi.spyOn(indexedDB, 'open').mockImplementation(() => new IDBOpenDBRequest());
  const refused = expect(database.list()).rejects.toThrow('does not answer');
  await vi.runAllTimersAsync();
  await refused;
  await expect(database.load('p')).rejects.toThrow('does not answer');
  vi.useRealTimers();
});

test('a deleted project stays deleted until a tab edits it, and then comes back whole', async () => {
  const tab = openTab();
  await edit(tab, 'a', '1');
  await database.remove('p');
  await tab.synchronize();
  expect([(await database.list()).records, await storedContents()]).toEqual([[], []]);
  await edit(tab, 'a', '2');
  expect(await storedFiles()).toEqual({ a: '2', b: 'B' });
});

test('a version is kept at the first edit, after a while, and before a loss', async () => {
  const tab = openTab();
  const long = 'x'.repeat(200);
  await edit(tab, 'a', '1');
  await edit(tab, 'a', '2');
  now += VERSION_INTERVAL_MILLISECONDS;
  await edit(tab, 'a', long);
  await edit(tab, 'a', '3');
  tab.change(withoutEntry(tab.project, 'b'));
  await tab.synchronize();
  expect(await history()).toEqual([
    ['A', undefined],
    ['2', undefined],
    [long, 'Before a large change to a'],
    ['3', 'Before deleting b'],
  ]);
  await database.clearHistory('p');
  expect([await history(), await storedContents()]).toEqual([[], ['3']]);
});

test('history thins out towards the past, and frees what it drops', async () => {
  const tab = openTab();
  for (let count = 1; count <= 90; count++) {
    now += VERSION_INTERVAL_MILLISECONDS;
    await edit(tab, 'a', `${count}`);
  }
  const texts = (await history()).map(([text]) => text);
  expect(texts).toHaveLength(MAX_VERSIONS);
  expect([texts[0], ...texts.slice(-3)]).toEqual(['A', '87', '88', '89']);
  expect(texts.filter((text) => Number(text) < 30).length).toBeGreaterThan(3);
  expect(await storedContents()).toEqual([...texts, '90', 'B'].sort());
});
