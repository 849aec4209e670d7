import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { main as check } from './check';
import { main as format } from './format';

let directory = '';
let printed = '';
beforeEach(() => {
  directory = mkdtempSync(join(tmpdir(), 'check-'));
  mkdirSync(join(directory, 'tests'));
  printed = '';
  for (const stream of [process.stdout, process.stderr]) {
    vi.spyOn(stream, 'write').mockImplementation((text) => {
      printed += text.replaceAll(`${directory}/`, '');
      return true;
    });
  }
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  rmSync(directory, { recursive: true });
});

function write(name, content) {
  writeFileSync(join(directory, name), content);
  return join(directory, name);
}

it('prints one line for each problem, following imports out of the directory, and exits with 1', async () => {
  write('shop.resource', '*** Keywords ***\nPay\n    No Operation\n');
  write('tests/a.robot', '*** Settings ***\nResource    ../shop.resource\n*** Test Cases ***\nA\n    Pay    1\n');
  expect(await check([join(directory, 'tests')])).toBe(1);
  expect(printed).toBe(
    "tests/a.robot:5:5: error: Keyword 'shop.Pay' expected 0 arguments, got 1.\nChecked 1 file: 1 error, 0 warnings.\n",
  );
});

it('takes variables as a run does, and exits with 0 on warnings', async () => {
  const path = write('a.robot', '*** Test Cases ***\nA\n    Log    ${host} ${PORT}\n');
  expect(await check(['--variable', 'host:a', path])).toBe(0);
  expect(printed).toMatch(
    /^a.robot:3:20: warning: Variable '\$\{PORT\}' not found\. .*\nChecked 1 file: 0 errors, 1 warning\.\n$/,
  );
});

it('reads a language file and a modifier, and libraries from PYTHONPATH', async () => {
  vi.stubEnv('PYTHONPATH', join(directory, 'tests'));
  write('tests/till.py', 'def ring(): pass');
  write('shop.js', 'export function pay() {}');
  const words = 'from robot.api import Language\nclass Own(Language):\n  settings_header = "Rules"';
  const language = write('own.py', words);
  const modifier = write('Add.py', 'suite.resource.keywords.create("Wave")');
  const imports = '*** Rules ***\nLibrary    shop.js\nLibrary    till\n';
  const path = write('a.robot', `${imports}*** Test Cases ***\nA\n    Wave\n    Ring\n    Pay    1\n`);
  expect(await check(['--language', language, '--prerunmodifier', modifier, path])).toBe(1);
  expect(printed).toBe(
    "a.robot:8:5: error: Keyword 'shop.Pay' expected 0 arguments, got 1.\nChecked 1 file: 1 error, 0 warnings.\n",
  );
});

it('names a path that cannot be used', async () => {
  await expect(check([join(directory, 'gone')])).rejects.toThrow("gone' is not a file or a directory.");
  await expect(format([write('a.py', '')])).rejects.toThrow("a.py' is not a .robot, .resource, .tsv or .txt file.");
  await expect(format([join(directory, 'tests')])).rejects.toThrow('Found no .robot or .resource files');
});

const UNTIDY = '*** Test Cases ***\r\nCafé\r\n  Log  a\r\n';
const TIDY = '*** Test Cases ***\r\nCafé\r\n    Log    a\r\n';

it.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16 LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['UTF-16 BE without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['Windows-1252', (text) => Buffer.from(text, 'latin1')],
])('formats %s and keeps the encoding and the line ends', async (_, encode) => {
  const path = write('a.robot', encode(UNTIDY));
  expect(await format(['--check', path])).toBe(1);
  expect(readFileSync(path)).toEqual(encode(UNTIDY));
  expect(await format([path])).toBe(0);
  expect(readFileSync(path)).toEqual(encode(TIDY));
  expect(await format(['--check', path])).toBe(0);
});

it('leaves alone a file whose encoding is a guess that could lose a letter', async () => {
  const bytes = Buffer.from(UNTIDY.replace(' a', ' \x82\xa0'), 'latin1');
  const path = write('a.robot', bytes);
  expect(await format([path])).toBe(1);
  expect(readFileSync(path)).toEqual(bytes);
  expect(printed).toContain('a.robot was left as it is: its encoding is not certain. Save it as UTF-8.');
});
