import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import LZString from 'lz-string';
import { expect, test } from 'vitest';
import { DataError } from '../engine/errors';
import { MAX_LINK_LENGTH, readPlaygroundLink } from './playground-link';

const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').trim();
const LINK = fixture('playground-link.txt');
const pack = (content: unknown) => LZString.compressToEncodedURIComponent(JSON.stringify(content));
const named = (...names: string[]) => pack({ files: names.map((fileName) => ({ fileName, content: '' })) });

test('reads the files, hidden ones too, the description and the options', () => {
  expect(readPlaygroundLink(LINK)).toEqual({
    project: {
      name: 'Hello',
      files: new Map([
        ['words.resource', '*** Variables ***\n${WORD}    päivää\n'],
        ['hello.robot', '*** Test Cases ***\n'],
        ['README.md', 'Says *hello*.'],
      ]),
      openFile: 'hello.robot',
      runSettings: { commandLine: ['--loglevel', 'DEBUG', '--include', 'smoke'], environment: [] },
    },
    remarks: [],
  });
});

test('a plus may arrive as a space', () => {
  expect(LINK).toContain('+');
  expect(readPlaygroundLink(LINK.replaceAll('+', ' '))).toEqual(readPlaygroundLink(LINK));
});

test("a link without options gets the official playground's", () => {
  const { name, runSettings } = readPlaygroundLink(named('a.robot')).project;
  expect(name).toBe('Shared project');
  expect(runSettings.commandLine.join(' ')).toBe(
    '--loglevel TRACE:INFO --exclude EXCL --skip SKIP --removekeywords tag:REMOVE --flattenkeywords tag:FLAT',
  );
});

test('says what the link asks for and does not get', () => {
  const wishes = { derivedProject: true, robotVersion: '6.1', requirements: ['a', 'b'], robotArgs: { nonsense: 1 } };
  expect(readPlaygroundLink(pack({ name: 'BDD', files: [], ...wishes })).remarks).toEqual([
    "It holds only the files that were changed in the official example 'BDD'.",
    'It asks for Robot Framework 6.1; Robopad behaves as 7.4.',
    "It asks for packages that Robopad does not install: 'a' and 'b'.",
    'Its run options were left out (option --nonsense not recognized).',
  ]);
  expect(readPlaygroundLink(pack({ files: [], robotVersion: '7.4.2' })).remarks).toEqual([]);
});

test('a link cut anywhere inside its content is explained', () => {
  for (let length = 0; length < LINK.length - 6; length++) {
    expect(() => readPlaygroundLink(LINK.slice(0, length))).toThrow('It is cut off or damaged.');
  }
});

test('any text is either read or refused with a reason', () => {
  const isHandled = fc.property(fc.nat(LINK.length), fc.string(), (at, noise) => {
    try {
      return readPlaygroundLink(LINK.slice(0, at) + noise + LINK.slice(at + 1)).project.files.size > 0;
    } catch (error) {
      return error instanceof DataError;
    }
  });
  fc.assert(isHandled, { seed: 1, numRuns: 300 });
});

test.each([
  [pack(1), 'It does not hold a project.'],
  [pack({ files: [{ content: '' }] }), "It does not hold a project: 'files.0.fileName' is missing or invalid."],
  [named('a/../../b.robot'), "One of its files cannot be used. '../b.robot' is outside the project."],
  [named('a.robot', './a.robot'), "There is already a file named 'a.robot'."],
  ['A'.repeat(MAX_LINK_LENGTH + 1), 'It is longer than the limit of 50,000 characters.'],
  [fixture('oversized-link.txt'), 'It holds more than the limit of 5,000,000 characters.'],
])('refuses link %#', (link, reason) => {
  expect(() => readPlaygroundLink(link)).toThrow(reason);
});
