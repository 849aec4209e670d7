import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { unzipSync, Zip, ZipDeflate, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { toBytes } from '../file-content';
import { findPathProblem } from '../file-paths';
import { DEFAULT_RUN_SETTINGS, type Project } from '../project';
import { toRunRequest } from '../running/run-request';
import { fromPortable, toPortable } from './portable-project';
import { readZip } from './read-zip';
import { writeZip } from './write-zip';

const SUITE = '*** Test Cases ***\nCafé\n    Log    5 €\n';
const fixture = (name: string) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const zipOf = (...names: string[]) => zipSync(Object.fromEntries(names.map((name) => [name, toBytes(name)])));

/** Changes a field of the first entry, in its own header and in the directory. */
function patched(zip: Uint8Array, offset: number, value: number, size: number): Buffer {
  const bytes = Buffer.from(zip);
  bytes.writeUIntLE(value, offset, size);
  bytes.writeUIntLE(value, bytes.indexOf('PK\x01\x02') + offset + 2, size);
  return bytes;
}

test('a zip from Windows', async () => {
  const text = SUITE.replaceAll('\n', '\r\n');
  expect(await readZip(fixture('windows.zip'))).toEqual({
    files: new Map([
      ['tests/Käyttäjä.ROBOT', text],
      ['tests/notepad.robot', text],
    ]),
    emptyFolders: ['empty'],
    folderName: 'Shop',
    remarks: [
      "Converted from UTF-16 to UTF-8: 'tests/notepad.robot'.",
      "Not UTF-8, so read as Windows-1252 (check the accented letters): 'tests/Käyttäjä.ROBOT'.",
    ],
  });
});

test('a zip from macOS', async () => {
  const files = new Map([['tests/Käyttäjä.robot', SUITE]]);
  expect(await readZip(fixture('macos.zip'))).toEqual({ files, emptyFolders: [], folderName: 'Shop', remarks: [] });
});

test('a zip that was written as a stream', async () => {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  const entry = new ZipDeflate('a.robot');
  zip.add(entry);
  entry.push(toBytes(SUITE), true);
  zip.end();
  expect((await readZip(Buffer.concat(chunks))).files).toEqual(new Map([['a.robot', SUITE]]));
});

test.each(['../a', 'x/../../a', '..\\a', '/etc/a', '\\\\host\\a', 'C:\\a', 'C:a', 'ä\nb', 'x'.repeat(300)])(
  'the path %j is left out, and named',
  async (path) => {
    const { files, remarks } = await readZip(zipOf(path, 'kept'));
    expect([...files.keys()]).toEqual(['kept']);
    expect(remarks).toEqual([expect.stringContaining(path.slice(0, 100))]);
  },
);

test('no name leads outside the project', async () => {
  const name = fc.array(fc.constantFrom('..', '.', '/', '\\', 'C:', 'a', ' '), { minLength: 1, maxLength: 8 });
  const holds = async (names: string[][]) => {
    const { files, emptyFolders } = await readZip(zipOf('w/kept', ...names.map((parts) => `w/${parts.join('')}`)));
    for (const path of [...files.keys(), ...emptyFolders]) {
      expect(findPathProblem(path)).toBeUndefined();
      expect(path.split('/')).not.toContain('..');
    }
  };
  await fc.assert(fc.asyncProperty(fc.array(name, { maxLength: 3 }), holds), { seed: 7, numRuns: 50 });
});

test('of two entries for one place, the first stays', async () => {
  const { files, remarks } = await readZip(zipOf('a', './a', 'a/b', 'c/d', 'c', '.git/HEAD'));
  expect([...files.values()]).toEqual(['a', 'c/d']);
  expect(remarks).toEqual([
    "Left out, as something else has the same path: 'a', 'a/b' and 'c'.",
    "Left out, as it belongs to another tool: '.git'.",
  ]);
});

test('a symbolic link is left out', async () => {
  const zip = zipSync({ link: [toBytes('/etc/passwd'), { os: 3, attrs: 0o120777 << 16 }], a: toBytes('a') });
  expect(await readZip(zip)).toMatchObject({
    files: new Map([['a', 'a']]),
    remarks: ['Symbolic links were left out.'],
  });
});

const ZEROS = zipSync({ 'a.bin': new Uint8Array(1_000_000) });
const [FLAGS, CHECKSUM, SIZE] = [6, 14, 22];

test.each([
  ['a large stated size', patched(ZEROS, SIZE, 50_000_001, 4), "larger than a project's limit of 50 MB"],
  ['too small a stated size', patched(ZEROS, SIZE, 10, 4), "'a.bin' in the zip does not have the size"],
  ['too large a stated size', patched(ZEROS, SIZE, 1_000_001, 4), "'a.bin' in the zip is damaged"],
  ['a wrong checksum', patched(ZEROS, CHECKSUM, 1, 4), "'a.bin' in the zip is damaged"],
  ['a password', patched(ZEROS, FLAGS, 1, 2), 'protected by a password'],
  ['bzip2', fixture('bzip2.zip'), 'packed with an unusual method'],
  ['a missing end', ZEROS.subarray(0, -30), 'cut off or damaged'],
  ['no bytes', new Uint8Array(), 'not a zip'],
  ['only clutter', zipOf('.DS_Store'), 'holds no files'],
  ['too many files', zipOf(...Array.from({ length: 2001 }, (_, index) => `f${index}`)), 'at most 2,000 files'],
])('a zip with %s is refused', async (_, zip, message) => {
  await expect(readZip(zip)).rejects.toThrow(message);
});

test('what is written is read back the same, also from a lone folder', async () => {
  const files = new Map<string, string | Uint8Array>([
    ['tests/é 日本.robot', SUITE],
    ['tests/raw.bin', Uint8Array.of(0, 255, 13, 10)],
    ['tests/marked.csv', '\uFEFFa\r\n'],
  ]);
  expect(await readZip(writeZip(files, ['tests/none']))).toEqual({ files, emptyFolders: ['tests/none'], remarks: [] });
  const odd = new Map([['__proto__', 'a']]);
  expect((await readZip(writeZip(odd))).files).toEqual(odd);
});

function projectWith(commandLine: string[]): Project {
  const runSettings = { commandLine, environment: [['TOKEN', 'hunter2']] as const };
  return { name: 'P', files: new Map([['a.robot', SUITE]]), openFile: 'a.robot', runSettings };
}

test('run options travel as an argument file, and environment variables do not', async () => {
  const project = projectWith(['-v', 'A:b=c d', '--dryrun', '--doc', ' #x', '-P', '/project/lib', '/project/a.robot']);
  const { files, command, remarks } = toPortable(project);
  expect([command, remarks]).toEqual(['robot --argumentfile robopad.args', ['Environment variables are not in it.']]);
  const zip = writeZip(files);
  const lines = new TextDecoder().decode(unzipSync(zip)['robopad.args']).split('\n').slice(2);
  expect(lines.sort()).toEqual(['', '--doc= #x', '--dryrun', '--pythonpath lib', '--variable A:b=c d', 'a.robot']);

  const back = fromPortable(await readZip(zip), 'P');
  expect(back.files).toEqual(project.files);
  expect(back.runSettings.environment).toEqual([]);
  expect(toRunRequest(back).options).toEqual({ ...toRunRequest(project).options, pythonPath: ['lib'] });
});

test('without options there is no argument file, and invalid ones are reported', () => {
  const plain = { ...projectWith([]), runSettings: DEFAULT_RUN_SETTINGS };
  expect(toPortable(plain)).toEqual({ files: plain.files, command: 'robot .', remarks: [] });
  expect(toPortable(projectWith(['--nonsense'])).remarks[1]).toMatch(/^The run options were left out: .*--nonsense/);
});

test('a zip from the first release opens whole', async () => {
  expect(fromPortable(await readZip(fixture('robopad-1.zip')), 'Shop')).toEqual({
    name: 'Shop',
    files: new Map<string, unknown>([
      ['tests/café.robot', SUITE],
      ['tests/logo.bin', Uint8Array.of(0, 255)],
    ]),
    emptyFolders: ['tests/later'],
    openFile: 'tests/café.robot',
    runSettings: { commandLine: ['--variable', 'A:b c', 'tests'], environment: [] },
  });
});

test('an argument file that cannot be read stays a file', () => {
  const files = new Map([['robopad.args', '# Run options from Robopad.\n--argumentfile gone.args\n']]);
  const project = fromPortable({ files, emptyFolders: [], remarks: [] }, 'P');
  expect([project.files, project.runSettings]).toEqual([files, DEFAULT_RUN_SETTINGS]);
});
