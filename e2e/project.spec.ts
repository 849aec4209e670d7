import { expect, test } from '@playwright/test';
import { button, editorText, linkTo, run, summary, typeAtEnd } from './support/playground';

const SHARED = { 'shared.robot': '*** Test Cases ***\nShared\n    Should Be Equal    ${WHO}    <b>me</b>\n' };

test("a link waits to be run, and leaves the visitor's own text alone", async ({ page }) => {
  await page.goto('./');
  await typeAtEnd(page, '# mine');

  await page.goto(linkTo(SHARED, { name: '<i>Gift</i>', robotArgs: { variable: ['WHO:<b>me</b>'] } }));
  await expect(page.getByRole('textbox', { name: 'Project name' })).toHaveValue('<i>Gift</i>');
  await typeAtEnd(page, '# theirs');
  await page.reload();
  await expect(editorText(page)).toContainText('# theirs');
  await expect(summary(page)).toBeEmpty();
  await run(page);
  await expect(summary(page)).toContainText('1 test, 1 passed, 0 failed');

  await button(page, 'Back to my project').click();
  await expect(editorText(page)).toContainText('# mine');
});

test('a cut-off link is explained', async ({ page }) => {
  await page.goto(linkTo(SHARED).slice(0, -30));
  await expect(page.getByText('It is cut off or damaged.')).toBeVisible();
  await expect(editorText(page)).toContainText('A Quick Espresso');
});

test('a second tab follows the first', async ({ page, context }) => {
  const second = await context.newPage();
  await Promise.all([page.goto('./'), second.goto('./')]);
  await expect(editorText(second)).toBeVisible();
  await typeAtEnd(page, '# from the first');
  await expect(editorText(second)).toContainText('# from the first');
});

test('files are created, renamed, deleted and brought back', async ({ page }) => {
  await page.goto('./');
  const name = page.getByRole('textbox', { name: 'File name' });
  await button(page, 'New file').click();
  await name.fill('cafe.robot');
  await name.press('Enter');
  await expect(page.getByText("There is already a file named 'cafe.robot'.")).toBeVisible();
  await name.fill('more/new.robot');
  await name.press('Enter');
  await expect(editorText(page)).toContainText('My Test');

  await button(page, 'Actions for more/new.robot').click();
  await page.getByRole('menuitem', { name: 'Rename' }).click();
  await name.fill('other.robot');
  await name.press('Enter');
  await expect(page.getByRole('tab', { name: 'other.robot', selected: true })).toBeVisible();

  await button(page, 'Actions for other.robot').click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expect(button(page, 'other.robot')).toBeHidden();
  await button(page, 'Undo').click();
  await run(page);
  await expect(summary(page)).toContainText('4 tests, 3 passed, 1 failed');

  await page.getByRole('tab', { name: 'cafe.robot' }).hover();
  await page.getByRole('tab', { name: 'cafe.robot' }).getByTitle('Close').click();
  await expect(page.getByRole('tablist', { name: 'Open files' }).getByRole('tab')).toHaveText([
    'barista.resource',
    'other.robot',
  ]);
});

test('on a phone the panes take turns', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto('./');
  await expect(editorText(page)).toBeVisible();
  await run(page);
  await expect(page.getByRole('tree')).toBeVisible();
  await expect(editorText(page)).toBeHidden();
  await button(page, 'Files').click();
  await button(page, 'barista.resource').click();
  await expect(editorText(page)).toContainText('*** Keywords ***');
  await expect(editorText(page)).toBeVisible();
});
