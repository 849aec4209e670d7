import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { zipSync } from 'fflate';
import { button, editorText, linkTo, run, summary, typeAtEnd } from './support/playground';
import { downloadedZip, dropFromDisk, expectPaths, fileRow, pick, projectMenu, projectName } from './support/projects';
import { fileOf, logTree } from './support/results';

const OPEN = 'Open files or a zip';
const PICTURE = readFileSync('docs/screenshot.png');
const SUITE = '*** Test Cases ***\nCafé\n    Length Should Be    Café €    6\n';
const OUTPUT = `<?xml version="1.0"?><robot generator="Robot 7.4" schemaversion="5"><suite id="s1" name="Earlier Run">
<test id="s1-t1" name="T"><status status="PASS" start="2026-01-01T10:00:00" elapsed="1"/></test>
<status status="PASS" start="2026-01-01T10:00:00" elapsed="1"/></suite></robot>`;

/** Returns the folder. */
function writeFolder(name: string, files: Record<string, string | Uint8Array>): string {
  const folder = test.info().outputPath(name);
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    if (path.endsWith('/')) mkdirSync(join(folder, path), { recursive: true });
    else writeFileSync(join(folder, path), content);
  }
  return folder;
}

test('a downloaded zip runs from a command line, and opens again as the same project', async ({ page }) => {
  const suite = '*** Test Cases ***\nGreets\n    Should Be Equal    ${WHO}    Åsa Z\n';
  await page.goto(linkTo({ 'tests/a.robot': suite }, { name: 'Round/trip', robotArgs: { variable: ['WHO:Åsa Z'] } }));
  await pick(page, OPEN, fileOf('logo.png', PICTURE));
  await expect(page.getByRole('img', { name: 'logo.png' })).toHaveJSProperty('complete', true);
  const zip = await downloadedZip(page, () => projectMenu(page, 'Download as a zip'));
  expect(zip.name).toBe('Round-trip.zip');
  await expect(page.getByText("run 'robot --argumentfile robopad.args'")).toBeVisible();
  const cli = [resolve('dist/cli.js'), 'run', '--argumentfile', 'robopad.args'];
  const printed = execFileSync(process.execPath, cli, { cwd: writeFolder('unzipped', zip.files), encoding: 'utf8' });
  expect(printed).toContain('1 test, 1 passed, 0 failed');

  await pick(page, OPEN, fileOf(zip.name, zip.bytes));
  await expect(projectName(page)).toHaveValue('Round-trip');
  await page.reload();
  await expectPaths(page, ['tests', 'tests/a.robot', 'logo.png']);
  await run(page);
  await expect(summary(page)).toContainText('1 test, 1 passed');
  const again = await downloadedZip(page, () => projectMenu(page, 'Download as a zip'));
  expect(Object.keys(again.files)).toEqual(Object.keys(zip.files));
  expect(PICTURE.equals(again.files['logo.png'] ?? new Uint8Array())).toBe(true);
});

test('files as people save them give the result of clean ones', async ({ page }) => {
  const saved = {
    'bom.robot': Buffer.from(`\uFEFF${SUITE}`),
    'cr.robot': Buffer.from(SUITE.replaceAll('\n', '\r')),
    'crlf.robot': Buffer.from(SUITE.replaceAll('\n', '\r\n')),
    'legacy.robot': Buffer.from(SUITE.replace('€', '\x80'), 'latin1'),
    'nbsp.robot': Buffer.from(SUITE.replaceAll('    ', '\u00a0\u00a0')),
    'tabs.robot': Buffer.from(SUITE.replaceAll('    ', '\t')),
    'UPPER.ROBOT': Buffer.from(SUITE),
    'utf16.robot': Buffer.from(`\uFEFF${SUITE}`, 'utf16le'),
  };
  const wrapped = Object.entries(saved).map(([name, bytes]) => [`Shop\\${name}`, bytes]);
  const zip = zipSync({ ...Object.fromEntries(wrapped), '__MACOSX/._a': PICTURE, '../evil.robot': Buffer.from(SUITE) });
  await page.goto('./');
  await typeAtEnd(page, '# mine');
  await pick(page, OPEN, fileOf('archive.ZIP', zip));
  await expectPaths(page, Object.keys(saved));
  await expect(projectName(page)).toHaveValue('Shop');
  await expect(page.getByText('Left out')).toContainText(
    /outside the project.*evil\.robot.*Windows-1252.*legacy\.robot/s,
  );
  await run(page);
  await expect(summary(page)).toContainText('8 tests, 8 passed, 0 failed');

  await projectMenu(page, 'All projects');
  await page.getByRole('button', { name: /^Robot Café/ }).click();
  await expect(editorText(page)).toContainText('# mine');
});

test('a zip bomb is refused, and the project stays', async ({ page }) => {
  await page.goto('./');
  await pick(page, OPEN, fileOf('bomb.zip', zipSync({ 'a.robot': new Uint8Array(51_000_000) }, { level: 1 })));
  await expect(page.getByRole('alert').filter({ hasText: 'Opening bomb.zip failed.' })).toContainText('limit of 50 MB');
  await expectPaths(page, ['barista.resource', 'cafe.robot']);
});

test('a folder opens by picker and by drop', async ({ page }) => {
  const suite = '*** Settings ***\nLibrary  OperatingSystem\n*** Tasks ***\nIt\n  Directory Should Be Empty  empty';
  const files = { 'tests/a.robot': suite, 'empty/': '', '.git/HEAD': 'ref', '.DS_Store': '' };
  await page.goto('./');
  await pick(page, 'Open a folder', writeFolder('picked', files));
  await expect(projectName(page)).toHaveValue('picked');
  await expectPaths(page, ['tests', 'tests/a.robot']);

  await dropFromDisk(editorText(page), [writeFolder('dropped', files)]);
  await expect(projectName(page)).toHaveValue('dropped');
  await expectPaths(page, ['empty', 'tests', 'tests/a.robot']);
  await run(page);
  await expect(summary(page)).toContainText('1 passed, 0 failed');
  await dropFromDisk(fileRow(page, 'empty'), [writeFolder('inner', { 'b.robot': SUITE })]);
  await expectPaths(page, ['empty', 'empty/inner', 'empty/inner/b.robot', 'tests', 'tests/a.robot']);
});

test('dropped files join the project without overwriting, and a dropped output is shown', async ({ page }) => {
  const folder = writeFolder('loose', { 'cafe.robot': SUITE, 'data.xml': '<robot name="arm"/>', 'run.xml': OUTPUT });
  await page.goto('./');
  await dropFromDisk(editorText(page), [join(folder, 'data.xml')]);
  await expectPaths(page, ['barista.resource', 'cafe.robot', 'data.xml']);
  await dropFromDisk(page.getByRole('region', { name: 'Results' }), [join(folder, 'cafe.robot')]);
  await expectPaths(page, ['barista.resource', 'cafe-2.robot', 'cafe.robot', 'data.xml']);
  await button(page, 'Replace instead').click();
  await expect(editorText(page)).toContainText('Length Should Be');

  await dropFromDisk(editorText(page), [join(folder, 'run.xml')]);
  await expect(logTree(page)).toContainText('Earlier Run');
  await expectPaths(page, ['barista.resource', 'cafe.robot', 'data.xml']);
});

test('data files keep their bytes, and are shown for what they are', async ({ page }) => {
  const reader = `*** Settings ***\nLibrary    OperatingSystem\n*** Test Cases ***\nReads
    \${text} =    Get File    names.csv    cp1252\n    Should Be Equal    \${text}    Åsa\n`;
  await page.goto(linkTo({ 'a.robot': reader }));
  await pick(page, OPEN, [
    fileOf('names.csv', Buffer.from('Åsa', 'latin1')),
    fileOf('raw.bin', Uint8Array.of(0, 65, 255)),
  ]);
  await fileRow(page, 'raw.bin').click();
  await expect(page.getByRole('region', { name: 'Content of raw.bin' })).toHaveText(/0000\s+00 41 ff\s+\.A\./);
  await run(page);
  await expect(summary(page)).toContainText('1 test, 1 passed');
  await fileRow(page, 'names.csv').click();
  await expect(page.getByRole('region', { name: 'Content of names.csv' })).toHaveText('Åsa');
  await button(page, 'Convert to UTF-8').click();
  await expect(editorText(page)).toHaveText('Åsa');
});

test('an edit that takes the project past its limit is undone', async ({ page }) => {
  await page.goto(linkTo({ 'a.robot': SUITE }));
  const folder = writeFolder('large', { 'large.bin': new Uint8Array(49_999_900) });
  await dropFromDisk(editorText(page), [join(folder, 'large.bin')]);
  await expectPaths(page, ['a.robot', 'large.bin']);
  await fileRow(page, 'a.robot').click();
  await typeAtEnd(page, '#');
  await page.keyboard.press('Home');
  await page.keyboard.insertText('x'.repeat(100));
  await expect(page.getByText('past its limit of 50 MB')).toBeVisible();
  await expect(editorText(page)).not.toContainText('xx');
  await expect(editorText(page)).toContainText('#');
});
