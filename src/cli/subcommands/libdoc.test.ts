import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { fixture } from '../../libdoc/fixtures/libraries';
import { startRemoteServer } from '../../testing/remote-server';
import { main as check } from './check';
import { main as libdoc } from './libdoc';
import { main as testdoc } from './testdoc';

const SUITE =
  '*** Settings ***\nLibrary    Kettle\n*** Test Cases ***\nA <b>\n    [Tags]    x\n    Boil\nB\n    Log    1\n';
let directory = '';
let printed = '';
const at = (name) => join(directory, name);
const read = (name) => readFileSync(at(name), 'utf8');

beforeEach(() => {
  directory = mkdtempSync(join(tmpdir(), 'libdoc-'));
  writeFileSync(at('Kettle.xml'), fixture('Kettle-4.0.xml'));
  writeFileSync(at('a.robot'), SUITE);
  printed = '';
  vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  vi.spyOn(process.stdout, 'write').mockImplementation((text) => {
    printed += text.replaceAll(`${directory}/`, '');
    return true;
  });
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  rmSync(directory, { recursive: true });
});

it('writes a spec under another name, version and format, and prints its path', async () => {
  vi.stubEnv('SOURCE_DATE_EPOCH', '86400');
  expect(
    await libdoc([
      '-N',
      'Pot',
      '-V',
      '9',
      '-F',
      'text',
      '-f',
      'json',
      '-s',
      'raw',
      at('Kettle.xml'),
      at('new/pot.spec'),
    ]),
  ).toBe(0);
  expect(JSON.parse(read('new/pot.spec'))).toMatchObject({
    name: 'Pot',
    version: '9',
    docFormat: 'TEXT',
    generated: '1970-01-02T00:00:00+00:00',
  });
  expect(printed).toBe('new/pot.spec\n');
});

it('prints only what is asked for', async () => {
  await libdoc(['--quiet', '--theme', 'light', 'Dialogs', at('d.HTML')]);
  await libdoc(['Dialogs', 'LIST', 'pause']);
  expect([printed, read('d.HTML').includes('data-theme="light">')]).toEqual(['Pause Execution\n', true]);
});

it.each([
  [['String'], 'Expected at least 2 arguments, got 1.'],
  [['String', 'a.txt'], "Format must be 'HTML', 'XML', 'JSON' or 'LIBSPEC', got 'TXT'."],
  [['String', 'a.xml', 'b'], 'Only two arguments allowed when writing output.'],
  [['-s', 'raw', 'String', 'a.html'], 'The --specdocformat option is not applicable with HTML outputs.'],
  [['--theme', 'dark', 'String', 'a.xml'], 'The --theme option is only applicable with HTML outputs.'],
  [['--language', 'xx', 'String', 'a.html'], "Language must be 'EN', 'FI' or 'NONE', got 'XX'."],
])('refuses %j', async (words, message) => {
  await expect(libdoc(words)).rejects.toThrow(message);
});

it('writes nothing when the source is missing, and names a file that it cannot write', async () => {
  await expect(libdoc(['Nope', at('n.html')])).rejects.toThrow("Importing library 'Nope' failed");
  expect(existsSync(at('n.html'))).toBe(false);
  await expect(libdoc(['String', at('a.robot/s.html')])).rejects.toThrow(`Writing '${at('a.robot/s.html')}' failed: `);
});

it('check finds the spec file beside a suite', async () => {
  expect(await check([at('a.robot')])).toBe(1);
  expect(printed).toBe("a.robot:6:5: error: Keyword 'Kettle.Boil' expected 1 to 2 arguments, got 0.\n");
});

it('testdoc writes the selected tests, and never over a suite', async () => {
  expect(await testdoc(['-T', 'My_tests', '-i', 'x', at('a.robot'), at('t.html')])).toBe(0);
  expect(read('t.html')).toContain('<title>My tests</title>');
  expect(read('t.html').match(/(?<=<h3><a href="#s1-t\d">).*?(?=<\/a>)/g)).toEqual(['A &lt;b&gt;']);
  await expect(testdoc([at('a.robot'), at('a.robot')])).rejects.toThrow('is a suite or resource file');
  expect(read('a.robot')).toBe(SUITE);
});

it("documents a remote server's keywords", { timeout: 30_000 }, async () => {
  const server = await startRemoteServer();
  try {
    await libdoc([`Remote::${server.origin}`, 'show', 'describe']);
  } finally {
    await server.stop();
  }
  expect(printed).toBe('Describe\n--------\nArguments:  [*values, **named]\n\nReturns what arrived.\n\n');
});
