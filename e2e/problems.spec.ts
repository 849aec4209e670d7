import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { expectText, openWithHelp, problemsButton, word } from './support/editor';
import { button, editorText, openProject, run, typeAtEnd } from './support/playground';

const START = '*** Test Cases ***\nOne\n';
const MISTAKE = `${START}    Log hello\n`;

test('a mistake is marked as it is typed, and a quick fix mends it', async ({ page }) => {
  await openWithHelp(page, { 'a.robot': START });
  await typeAtEnd(page, '    Log hello');
  await expect(page.locator('.squiggly-error')).toHaveCount(1);
  await page.keyboard.press('ControlOrMeta+.');
  await expect(page.locator('.action-widget').first()).toBeVisible();
  await page.keyboard.press('Enter');
  await expectText(page, `${START}    Log    hello`);
  await expect(page.locator('.squiggly-error')).toHaveCount(0);
});

test('hovering over a mistake explains it', async ({ page }) => {
  await openWithHelp(page, { 'a.robot': MISTAKE });
  await word(page, 'hello').hover();
  await expect(page.locator('.monaco-hover:visible')).toContainText("No keyword with name 'Log hello' found.");
  await expect(page.locator('.monaco-hover:visible')).toContainText(/two (or more )?spaces/);
});

test('the list has the problems of all files, goes to them and fixes them', async ({ page }) => {
  await openWithHelp(page, { 'a.robot': `${START}    Log    \${missing}\n`, 'b.robot': MISTAKE });
  await expect(problemsButton(page)).toContainText('2');
  await problemsButton(page).click();
  await page.getByRole('treeitem', { name: 'Log hello' }).click();
  await expect(page.getByText('Line 3, column 5')).toBeVisible();
  await expectText(page, MISTAKE);
  expect((await new AxeBuilder({ page }).include('[data-open="true"]').analyze()).violations).toEqual([]);
  await page.getByRole('region', { name: 'About this problem' }).getByRole('button').first().click();
  await expectText(page, `${START}    Log    hello\n`);
  await expect(problemsButton(page)).toContainText('1');
  await page.keyboard.press('ControlOrMeta+z');
  await expectText(page, MISTAKE);
});

test('the outline goes to a test, and follows the cursor', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Outline').click();
  await page.getByRole('treeitem', { name: 'A Round For The Team' }).click();
  await expect(page.getByText('Line 11, column 1')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+End');
  await expect(page.getByRole('tree', { name: 'Outline' }).getByRole('treeitem', { selected: true })).toContainText(
    'The Fifth Cup Is Free',
  );
});

test('the log explains a failure that is a known mistake', async ({ page }) => {
  await openProject(page, { 'a.robot': MISTAKE });
  await run(page);
  await expect(page.getByRole('region', { name: 'Results' }).getByRole('note')).toContainText(/two (or more )?spaces/);
});

test('without the language worker the editor says so, still runs, and can try again', async ({ page, context }) => {
  const worker = '**/assets/language-*.js';
  await context.route(worker, (route) => route.abort());
  await openProject(page, { 'a.robot': MISTAKE });
  await problemsButton(page).click();
  await expect(page.getByText('The files could not be checked.')).toBeVisible();
  await run(page);
  await expect(editorText(page)).toContainText('No keyword with name');
  await context.unroute(worker);
  await button(page, 'Try again').click();
  await expect(page.getByRole('tree', { name: 'Problems' })).toContainText('Log hello');
});
