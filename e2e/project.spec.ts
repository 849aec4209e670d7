import { expect, test } from '@playwright/test';
import { button, editorText, linkTo, run, summary, typeAtEnd } from './support/playground';
import { fileRow } from './support/projects';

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

test('on a phone the panes take turns', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 700 });
  await page.goto('./');
  await expect(editorText(page)).toBeVisible();
  await run(page);
  await expect(page.getByRole('tree', { name: 'Log' })).toBeVisible();
  await expect(editorText(page)).toBeHidden();
  await button(page, 'Files').click();
  await fileRow(page, 'barista.resource').click();
  await expect(editorText(page)).toContainText('*** Keywords ***');
  await expect(editorText(page)).toBeVisible();
});
