import { expect, type Page, test } from '@playwright/test';
import { button, editorText, openProject, summary, typeAtEnd } from './support/playground';
import { sharedLink } from './support/sharing';

const SUITE = '*** Test Cases ***\nSums\n    ${sum} =    Evaluate    1 + 2\n    Log    The sum is ${sum}';
const OTHER = '*** Test Cases ***\nOther\n    Fail    Must not run';

const values = (page: Page) => page.locator('.line-values');

test('values appear at the ends of their lines as the open file is typed', async ({ page }) => {
  await openProject(page, { 'a.robot': SUITE, 'b.robot': OTHER });
  await expect(button(page, 'Live')).toHaveAttribute('aria-pressed', 'false');
  await button(page, 'Live').click();
  await expect(values(page)).toHaveText(['${sum} = 3', 'The sum is 3']);
  await typeAtEnd(page, '!');
  await expect(values(page)).toHaveText(['${sum} = 3', 'The sum is 3!']);
  await expect(summary(page)).toContainText('1 test, 1 passed');
  await button(page, 'Live').click();
  await expect(values(page)).toHaveCount(0);
});

test('typing cancels a run that is out of date', async ({ page }) => {
  await openProject(page, { 'a.robot': `${SUITE}\n    Sleep    10000` });
  await expect(editorText(page)).toBeVisible();
  await button(page, 'Live').click();
  await expect(summary(page)).toHaveAttribute('aria-busy', 'true');
  await typeAtEnd(page, ' us');
  await expect(values(page).last()).toHaveText('Slept 10 milliseconds.');
  await expect(summary(page)).toContainText('1 passed');
});

test('it is off after a reload, and in a project that a link brings', async ({ page }) => {
  await openProject(page, { 'a.robot': OTHER });
  const link = await sharedLink(page);
  await page.goto('./');
  await button(page, 'Live').click();
  await expect(values(page).first()).toBeVisible();
  await page.reload();
  await expect(button(page, 'Live')).toHaveAttribute('aria-pressed', 'false');

  await button(page, 'Live').click();
  await typeAtEnd(page, '?');
  await page.goto(link);
  await expect(editorText(page)).toContainText('Must not run');
  await expect(button(page, 'Live')).toHaveAttribute('aria-pressed', 'false');
  await typeAtEnd(page, '.');
  await page.waitForTimeout(1000);
  await expect(summary(page)).toBeEmpty();
});

test('lines wrap from the first run on, so that their values are in sight', async ({ page }) => {
  await openProject(page, {
    'a.robot': `*** Test Cases ***\nLong\n    \${n} =    Get Length    ${'word '.repeat(40)}`,
  });
  await expect(editorText(page)).toBeVisible();
  await button(page, 'Live').click();
  await expect(values(page).last()).toBeInViewport();
});
