import { expect, test } from '@playwright/test';
import { shop } from '../src/ui/log/fixtures/results';
import { button, consoleOutput, editorText, openProject, run, summary, typeAtEnd } from './support/playground';
import { chooseFiles, logRows, outputOf } from './support/results';

const SUITE = '*** Test Cases ***\nFirst\n    Log    before\n';
const NOT_DOWNLOADED = 'A part of Robopad could not be downloaded';

test('a dialog or a tab that cannot be downloaded costs nothing else', async ({ page, context }) => {
  const parts = /assets\/(ShareDialog|DocsTab)-/;
  await context.route(parts, (route) => route.abort());
  await openProject(page, { 'a.robot': SUITE });
  await typeAtEnd(page, '# mine');
  await button(page, 'Share').click();
  await expect(page.getByText(NOT_DOWNLOADED)).toBeVisible();
  await page.getByRole('tab', { name: 'Docs' }).click();
  await expect(page.getByRole('tabpanel', { name: 'Docs' })).toContainText(NOT_DOWNLOADED);
  await run(page);
  await expect(await consoleOutput(page)).toContainText('1 test, 1 passed');
  await button(page, 'Options').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Apply' }).click();

  await context.unroute(parts);
  await button(page, 'Reload the page').click();
  await expect(editorText(page)).toContainText('# mine');
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toBeVisible();
});

test('a library that tries to close its worker fails only its keyword', async ({ page }) => {
  await openProject(page, {
    'a.robot': '*** Settings ***\nLibrary    die.js\n*** Test Cases ***\nFirst    Die\nSecond    No Operation\n',
    'die.js': 'export function die() { close(); }',
  });
  await run(page);
  await expect(summary(page)).toContainText('2 tests, 1 passed, 1 failed');
  await expect(logRows(page, /^First/)).toContainText('A library cannot close the worker');
});

test('outputs open at the second try, when their worker failed at the first', async ({ page, context }) => {
  await context.route('**/assets/outputs-*.js', (route) => route.abort(), { times: 1 });
  await page.goto('./');
  await chooseFiles(page, 'Open outputs', [outputOf(shop())]);
  await expect(page.getByText('as its worker stopped')).toBeVisible();
  await chooseFiles(page, 'Open outputs', [outputOf(shop())]);
  await expect(summary(page)).toContainText('3 tests, 1 passed, 1 failed, 1 skipped');
});

test('a run that logs for ever is ended, and its log is kept', async ({ page }) => {
  const endless =
    "Endless\n    WHILE    True    limit=NONE\n        Log    ${{'x' * 10**6 + str(random.random())}}\n    END\n";
  await openProject(page, { 'a.robot': SUITE + endless });
  await button(page, 'Run').click();
  await expect(page.getByText('its log passed the limit of 300 MB').first()).toBeVisible({ timeout: 100_000 });
  await expect(summary(page)).toContainText('2 tests, 1 passed, 1 failed');
});
