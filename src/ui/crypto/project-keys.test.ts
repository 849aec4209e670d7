import { expect, test } from 'vitest';
import { DEFAULT_RUN_SETTINGS } from '../../project/project';
import { insertionEdits, lacksImport, selectedValue } from './cipher-edits';
import { findFolderProblem, importCells, keyFolders, suggestFolder, tidyFolder, withKeyPair } from './project-keys';

const projectOf = (files) => ({
  name: '',
  files: new Map(Object.entries(files)),
  openFile: undefined,
  runSettings: DEFAULT_RUN_SETTINGS,
});
const PAIR = new Map([['public_key.key', 'public']]);

test('a second key pair gets its own folder and password variable', () => {
  const first = withKeyPair(projectOf({}), 'keys', PAIR, 'one');
  const second = withKeyPair(first, suggestFolder(first), PAIR, 'two');
  expect(keyFolders(second).sort()).toEqual(['keys', 'keys-2']);
  expect(second.runSettings.environment).toEqual([
    ['KEY_PASSWORD', 'one'],
    ['KEY_PASSWORD_KEYS_2', 'two'],
  ]);
});

test.each([
  [' new\\keys/ ', undefined],
  ['', undefined],
  ['./keys/', expect.stringContaining('already has a key')],
  ['../keys', expect.stringContaining('outside the project')],
  ['a.robot', expect.stringContaining('both a file and a folder')],
])('checks the folder %j', (folder, problem) => {
  const project = projectOf({ 'keys/private_key.json': '', 'a.robot': '' });
  expect(findFolderProblem(project, tidyFolder(folder))).toEqual(problem);
});

test.each([
  ['keys', 'tests/a.robot', ['password=%{KEY_PASSWORD}', 'key_path=${CURDIR}/../keys']],
  ['', 'a.robot', ['password=%{KEY_PASSWORD}', 'key_path=${CURDIR}']],
  ['my  keys', 'a.robot', ['key_path=${CURDIR}/my \\ keys']],
])('imports the keys in %j from %s', (folder, path, cells) => {
  const project = projectOf({ 'my  keys/password_hash.json': '' });
  expect(importCells(project, folder, path).slice(1, -1)).toEqual(cells);
});

test('a selected cell is unescaped, and the separators around it stay', () => {
  const project = projectOf({ 'a.robot': '*** Variables ***\n${A}    \\#1\n' });
  const range = { start: { line: 2, column: 7 }, end: { line: 3, column: 1 } };
  const target = { path: 'a.robot', range, selected: '  \\#1\n' };
  expect(selectedValue(target)).toBe('#1');
  expect(insertionEdits(project, target, 'crypt:x', 'keys').map(({ text }) => text)).toEqual([
    '  crypt:x\n',
    expect.stringMatching(/^\*\*\* Settings \*\*\*\nLibrary {4}CryptoLibrary {4}password=/),
  ]);
});

test.each([
  [{ 'a.robot': '# Library    CryptoLibrary', 'b.robot': 'Library    CryptoLibrary' }, true],
  [{ 'a.robot': 'Library\tCryptoLibrary' }, false],
  [{ 'a.robot': '', 'b.resource': 'Library    CryptoLibrary' }, false],
])('offers the import only where it lacks (%#)', (files, lacks) => {
  expect(lacksImport(projectOf(files), { path: 'a.robot' })).toBe(lacks);
});
