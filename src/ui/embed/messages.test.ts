import { expect, test } from 'vitest';
import { readMark, readRequest } from './messages';

const load = (fields: object) => ({ robopad: 1, type: 'load', files: { 'a.robot': '' }, ...fields });

test('a load has text and bytes under any names, and opens a suite', () => {
  const files = { constructor: 'text', '.\\logo.png': Uint8Array.of(1), 'tests/a.robot': '' };
  expect(readRequest(load({ files, options: ['--dryrun'] })).project).toEqual({
    name: '',
    files: new Map<string, unknown>([
      ['constructor', 'text'],
      ['logo.png', Uint8Array.of(1)],
      ['tests/a.robot', ''],
    ]),
    openFile: 'tests/a.robot',
    runSettings: { commandLine: ['--dryrun'], environment: [] },
  });
});

test.each(['{"robopad":1}', null, { type: 'run' }])('%j is not meant for Robopad', (data) => {
  expect(readMark(data)).toBeUndefined();
});

test.each([
  [{ robopad: 2, type: 'run' }, "'robopad' must be the version, 1."],
  [{ robopad: 1, type: 'listProjects' }, "'type' is missing or invalid."],
  [{ robopad: 1, type: 'run', id: ['mine'] }, "'id' is missing or invalid."],
  [load({ files: ['a.robot'] }), "'files' is missing or invalid."],
  [load({ files: new Map([['a.robot', '']]) }), "'files' is missing or invalid."],
  [load({ files: { 'a.robot': 1 } }), "'files' is missing or invalid."],
  [load({ options: '--dryrun' }), "'options' is missing or invalid."],
  [load({ open: 'b.robot' }), "'open' names none of the files."],
  [load({ files: { '../a.robot': '' } }), "'../a.robot' is outside the project."],
  [load({ files: { 'a.bin': new Uint8Array(20_000_001) } }), 'the limit of 20,000,000 bytes.'],
])('refuses message %#', (data, reason) => {
  expect(() => readRequest(data)).toThrow(reason);
});
