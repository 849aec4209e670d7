import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';
import { button, openProject, summary } from './support/playground';

const FIXTURES = fileURLToPath(new URL('fixtures/libraries', import.meta.url));
const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const SUMMARY = '9 tests, 5 passed, 3 failed, 1 skipped';
const TIMES = new Set(['start_time', 'elapsed_time', 'timestamp', 'generated', 'generator']);

function readWithoutTimes(output: string, projectFolder: string): unknown {
  const text = readFileSync(output, 'utf8').replaceAll(projectFolder, '/project');
  return JSON.parse(text, (key, value) => (TIMES.has(key) ? undefined : value));
}

test('the page and the CLI give the same log for suites that use the libraries', async ({ page }, testInfo) => {
  const folder = testInfo.outputPath('project');
  const fromCli = testInfo.outputPath('cli.json');
  cpSync(FIXTURES, folder, { recursive: true });
  const words = [CLI, 'run', '--output', fromCli, '--log', 'NONE', '--report', 'NONE', '.'];
  const { stdout } = spawnSync(process.execPath, words, { cwd: folder, input: 'Ada\n', encoding: 'utf8' });
  expect(stdout).toContain(SUMMARY);

  const files = readdirSync(FIXTURES).map((name) => [name, readFileSync(join(FIXTURES, name), 'utf8')]);
  await openProject(page, Object.fromEntries(files));
  await button(page, 'Run').click();
  await page.getByRole('textbox', { name: 'Value' }).fill('Ada');
  await button(page, 'OK').click();
  await expect(summary(page)).toContainText(SUMMARY);
  const download = page.waitForEvent('download');
  await button(page, 'Download results').click();
  await page.getByRole('menuitem', { name: 'output.json' }).click();
  const fromPage = await (await download).path();

  expect(readWithoutTimes(fromPage, '/project')).toEqual(readWithoutTimes(fromCli, realpathSync(folder)));
});
