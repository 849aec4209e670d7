import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import LZString from 'lz-string';
import { expect, test } from 'vitest';
import { DataError } from '../../engine/errors';
import { DEFAULT_RUN_SETTINGS, type FileContent, type Project } from '../project';
import { DICTIONARY } from './dictionary';
import { seal } from './envelope';
import { writeFields } from './fields';
import { packProject, unpackProject } from './packed-project';

const SEEDED = { seed: 7, numRuns: 150 };
const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8').trim();
const LINK = fixture('link-1.txt');
const PROJECT: Project = {
  name: 'Päivää',
  files: new Map<string, FileContent>([
    ['words.resource', '*** Variables ***\n${WORD}    🤖\n'],
    ['tests/hello.robot', '*** Test Cases ***\nHello\n    Log    ${WORD}\n'],
    ['logo.bin', Uint8Array.of(0, 255, 128)],
  ]),
  openFile: 'tests/hello.robot',
  runSettings: { commandLine: ['--include', 'a b'], environment: [] },
};

const text = fc.string({ unit: 'binary' });
const path = fc.stringMatching(/^([a-cé]{1,3}\/){0,2}[a-z語][\w ]{0,8}\.(robot|py|png)$/);
const content = fc.oneof(text, fc.lorem({ maxCount: 200 }), fc.uint8Array({ maxLength: 300, size: 'max' }));
const projects = fc
  .tuple(text, fc.uniqueArray(fc.tuple(path, content), { selector: ([name]) => name }), fc.nat(12), fc.array(text))
  .map(([name, files, open, commandLine]) => ({
    name,
    files: new Map(files),
    openFile: files[open]?.[0],
    runSettings: { commandLine, environment: [] },
  }));

const withFiles = (...files: [string, FileContent][]): Project => ({
  name: '',
  files: new Map(files),
  openFile: undefined,
  runSettings: DEFAULT_RUN_SETTINGS,
});

/** Bytes that do not compress. */
const noise = (length: number) => new Uint8Array(createHash('shake256', { outputLength: length }).digest());

/** Follows docs/sharing.md, with none of the code under test. */
function sealByHand(stream: Buffer): string {
  const length = Buffer.alloc(3);
  length.writeUIntBE(stream.length, 0, 3);
  const checksum = createHash('sha256').update(stream).digest().subarray(0, 3);
  return `1.${Buffer.concat([length, checksum, stream]).toString('base64url')}`;
}

test('a link of version 1 opens', () => {
  expect(unpackProject(LINK)).toEqual(PROJECT);
  expect(unpackProject(fixture('link-1-folders.txt'))).toEqual({
    ...PROJECT,
    emptyFolders: ['results', 'tests/later'],
  });
});

test("version 1's dictionary never changes", () => {
  expect(createHash('sha256').update(DICTIONARY).digest('hex')).toBe(
    '5d262cb50f3eb4de05b0a6ab9dfe1f84b6e1c3a8e34cb2808d5c8c41d775990c',
  );
});

test('any project comes back as it was, in order, from characters that no tool escapes or trims', () => {
  const property = fc.property(projects, (project) => {
    const packed = packProject(project);
    expect(packed).toMatch(/^1\.[\w-]+[a-zA-Z0-9]$/);
    const unpacked = unpackProject(packed);
    expect(unpacked).toEqual(project);
    expect([...unpacked.files.keys()]).toEqual([...project.files.keys()]);
  });
  fc.assert(property, SEEDED);
});

test('large files, byte-order marks and line ends come back too', () => {
  const project = withFiles(['a.bin', noise(300_000)], ['b.txt', '\ufeffé\r\n\0'.repeat(500_000)], ['c.txt', '']);
  const { files } = unpackProject(packProject(project));
  expect(Buffer.compare(files.get('a.bin'), project.files.get('a.bin'))).toBe(0);
  expect(files.get('b.txt') === project.files.get('b.txt')).toBe(true);
  expect(files.get('c.txt')).toBe('');
});

test('empty folders come back', () => {
  const project = { ...PROJECT, emptyFolders: ['results', 'tests/later'] };
  expect(unpackProject(packProject(project))).toEqual(project);
});

test('zlib reads and writes the same format', () => {
  const stream = Buffer.from(packProject(PROJECT).slice(2), 'base64url').subarray(6);
  const fields = inflateRawSync(stream, { dictionary: DICTIONARY });
  expect(fields.subarray(0, 14)).toEqual(Buffer.from('\x12Päivää\x022\x022'));
  expect(unpackProject(sealByHand(deflateRawSync(fields, { dictionary: DICTIONARY })))).toEqual(PROJECT);
});

test('environment variables leave no trace', () => {
  const runSettings = { ...PROJECT.runSettings, environment: [['TOKEN', 'secret']] };
  expect(packProject({ ...PROJECT, runSettings })).toBe(packProject(PROJECT));
});

test("it is shorter than the official playground's", () => {
  const suites = fc.array(fc.tuple(path, fc.lorem({ maxCount: 300 })), { minLength: 1, maxLength: 4 });
  const property = fc.property(suites, (entries) => {
    const project = withFiles(...entries);
    const files = [...project.files].map(([fileName, content]) => ({ fileName, content }));
    return packProject(project).length < LZString.compressToEncodedURIComponent(JSON.stringify({ files })).length;
  });
  fc.assert(property, SEEDED);
});

test('a link cut anywhere says so', () => {
  const whole = LINK.replace(/(?<=[-_])0$/, '');
  for (let length = 0; length < whole.length; length++) {
    expect(() => unpackProject(whole.slice(0, length))).toThrow('It is cut off or damaged');
  }
  expect(() => unpackProject(whole.slice(0, -40))).toThrow('it is short by 40 of its characters.');
});

test('a changed, dropped or added character is noticed', () => {
  const property = fc.property(fc.nat(LINK.length - 3), fc.stringMatching(/^[\w-]{0,2}$/), (at, replacement) => {
    const changed = LINK.slice(0, at) + replacement + LINK.slice(at + 1);
    fc.pre(!changed.startsWith(LINK));
    expect(() => unpackProject(changed)).toThrow('damaged');
  });
  fc.assert(property, SEEDED);
});

test.each([`${LINK}).`, `${LINK}thanks`, LINK.replace(/.{40}/g, '$&\r\n ')])('mail and chat do no harm: %#', (link) => {
  expect(unpackProject(link)).toEqual(PROJECT);
});

test('any content in a sound envelope is read or refused with a reason', () => {
  const links = fc.oneof(
    fc.uint8Array().map(seal),
    fc.uint8Array().map((bytes) => sealByHand(Buffer.from(bytes))),
    fc.array(fc.oneof(content, fc.nat(3).map(String))).map((fields) => seal(writeFields(fields))),
  );
  const property = fc.property(links, (link) => {
    try {
      return unpackProject(link).files instanceof Map;
    } catch (error) {
      return error instanceof DataError;
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 400 });
});

const linkOf = (fields: FileContent[]) => seal(writeFields(fields));
const manyFiles = Array.from({ length: 2001 }, (_, index): [string, string] => [`${index}.txt`, '']);

test.each([
  ['It was made by a newer Robopad', () => LINK.replace('1.', '2.')],
  ["'../x.robot' is outside the project.", () => linkOf(['', '0', '0', '../x.robot', ''])],
  ["There is already a file named 'a'.", () => linkOf(['', '0', '0', 'a', '', './a', ''])],
  ["'..' is outside the project.", () => linkOf(['', '0', '0', '../', ''])],
  ['It does not hold a project.', () => linkOf(['', '0', '0', 'a'])],
  ['the limit of 2,000 files.', () => linkOf(['', '0', '0', ...manyFiles.flat()])],
  ['the limit of 10,000 words of options.', () => linkOf(['', '0', '99999999999'])],
  ['the limit of 20,000,000 bytes.', () => sealByHand(deflateRawSync(Buffer.alloc(30_000_000)))],
  ['the limit of 1,000,000 characters.', () => `1.${'A'.repeat(1_000_002)}`],
])('refuses a link: %s', (reason, link) => {
  expect(() => unpackProject(link())).toThrow(reason);
});

test.each([
  ['the limit of 2,000 files.', () => withFiles(...manyFiles)],
  ['the limit of 20,000,000 bytes.', () => withFiles(['a', new Uint8Array(20_000_000)])],
  ['the limit of 1,000,000 characters.', () => withFiles(['a', noise(750_000)])],
])('makes no link that it would refuse: %s', (reason, project) => {
  expect(() => packProject(project())).toThrow(reason);
});
