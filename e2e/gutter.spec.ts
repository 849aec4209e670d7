import { expect, type Page, test } from '@playwright/test';
import { command, word } from './support/editor';
import { consoleOutput, editorText, openProject, run, summary } from './support/playground';
import { selectedRow } from './support/results';

const SUITE = `*** Test Cases ***
Twin [*]?. \${SPACE}
    Log To Console    first
Twin [*]?. \${SPACE}
    Log To Console    second
    Should Be Equal    <b>    2
    Log    never
`;
const FILES = { 'a [1].robot': SUITE, 'other.robot': '*** Test Cases ***\nOther\n    No Operation\n' };

/** Each mark as its line number and its outcome. */
function marks(page: Page): Promise<string[]> {
  return page
    .locator('.margin-view-overlays [class*="_status_"]')
    .evaluateAll((elements) =>
      elements.map((mark) => `${mark.parentElement?.textContent} ${/ line-(\S+)/.exec(mark.className)?.[1]}`).sort(),
    );
}

test('a button runs one test, whatever its name, and another runs the file', async ({ page }) => {
  await openProject(page, FILES);
  await page.locator('.run-test').nth(1).click();
  await expect(summary(page)).toContainText('1 test, 0 passed, 1 failed');
  await expect(await consoleOutput(page)).toContainText('second');
  await page.locator('.run-file').click();
  await expect(summary(page)).toContainText('2 tests, 1 passed, 1 failed');
});

test('the keyboard runs the test at the cursor', async ({ page }) => {
  await openProject(page, FILES);
  await word(page, 'first').click();
  await page.keyboard.press('ControlOrMeta+Alt+Enter');
  await expect(summary(page)).toContainText('1 test, 1 passed');
  await command(page, 'Run this file');
  await expect(summary(page)).toContainText('2 tests');
});

test('lines show their status and failure, which follow edits and go with their line', async ({ page }) => {
  await openProject(page, FILES);
  await expect(editorText(page)).toBeVisible();
  await run(page);
  await expect
    .poll(() => marks(page))
    .toEqual(['2 passed', '3 passed', '4 failed', '5 passed', '6 failed', '7 not-run']);
  await expect(page.locator('.view-line', { hasText: 'Equal' }).locator('.line-failure')).toHaveText('<b> != 2');

  await word(page, 'first').click();
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await expect
    .poll(() => marks(page))
    .toEqual(['2 passed', '3 passed', '5 failed', '6 passed', '7 failed', '8 not-run']);

  await word(page, 'Equal').click();
  await page.keyboard.press('End');
  await page.keyboard.type('3');
  await expect.poll(() => marks(page)).toEqual(['2 passed', '3 passed', '5 failed', '6 passed', '8 not-run']);
  await expect(page.locator('.line-failure')).toHaveCount(0);
});

test('a status leads to its row in the log', async ({ page }) => {
  await openProject(page, FILES);
  await run(page);
  await page.locator('.line-not-run').click();
  await expect(selectedRow(page)).toContainText('never');
});
