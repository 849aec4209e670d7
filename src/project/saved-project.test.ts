import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSavedProject, writeSavedProject } from './saved-project';
import { WELCOME_PROJECT } from './welcome';

const VERSION_1 = readFileSync(new URL('fixtures/saved-project-1.json', import.meta.url), 'utf8').trim();

test('reads and writes version 1', () => {
  const project = readSavedProject(VERSION_1);
  expect(project).toEqual({
    name: 'Café',
    files: new Map([
      ['tests/a.robot', '*** Test Cases ***\r\n'],
      ['logo.png', Uint8Array.of(0x89, 0x50, 0, 0xff)],
    ]),
    openFile: 'tests/a.robot',
    runSettings: { commandLine: ['--include', 'smoke'], environment: [['STAGE', 'test']] },
  });
  expect(project && writeSavedProject(project)).toBe(VERSION_1);
});

test('any files survive saving', () => {
  const files = fc.array(fc.tuple(fc.string(), fc.oneof(fc.string({ unit: 'binary' }), fc.uint8Array())));
  const survives = fc.property(files, (entries) => {
    const project = { ...WELCOME_PROJECT, files: new Map(entries) };
    expect(readSavedProject(writeSavedProject(project))).toEqual(project);
  });
  fc.assert(survives, { seed: 1 });
});

test.each([
  ['a cut-off text', VERSION_1.slice(0, 50)],
  ['a later version', VERSION_1.replace('"version":1', '"version":2')],
  ['damaged bytes', VERSION_1.replace('iVAA/w==', '?')],
  ['other JSON', 'null'],
])('refuses %s', (_, text) => {
  expect(readSavedProject(text)).toBeUndefined();
});
