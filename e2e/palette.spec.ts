import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { command, expectText, openWithHelp, word } from './support/editor';
import { button, editorText, openProject, run, summary } from './support/playground';
import { logRows, selectedRow } from './support/results';

test('the palette lists commands with their shortcuts, and runs the chosen one', async ({ page }) => {
  await page.goto('./');
  await button(page, 'Command palette').click();
  await expect(page.getByRole('option', { name: 'Rename keyword' })).toContainText('F2');
  await expect(page.getByRole('option', { name: /^Stop (?!debugging)/ })).toBeDisabled();
  expect((await new AxeBuilder({ page }).include('[role="dialog"]').analyze()).violations).toEqual([]);
  await page.keyboard.type('run opt');
  await expect(page.getByRole('option')).toHaveText([/^Run options(Ctrl\+|⌘),$/]);
  await page.getByRole('combobox').fill('run');
  await page.keyboard.press('Enter');
  await expect(summary(page)).toContainText('3 tests');
});

test('it goes to keywords and files, and Escape gives the focus back', async ({ page }) => {
  await page.goto('./');
  await editorText(page).click();
  await command(page, '/barista');
  await expect(editorText(page)).toContainText('Keywords');
  await page.keyboard.press('ControlOrMeta+Shift+o');
  await page.getByRole('option', { name: /^Order/ }).click();
  await expect(page.getByText('Line 5, column 1')).toBeVisible();
  await page.keyboard.press('F1');
  await page.getByRole('combobox').fill('no such thing');
  await expect(page.getByText('Nothing matches')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('textbox', { name: /^Editor/ })).toBeFocused();
});

test("the editor's actions work from it", async ({ page }) => {
  await openProject(page, { 'a.robot': '*** Test Cases ***\nOne\n  Log  x\n' });
  await word(page, 'Log').click();
  await command(page, 'Format document');
  await expectText(page, '*** Test Cases ***\nOne\n    Log    x\n');
  await command(page, 'Undo');
  await expectText(page, '*** Test Cases ***\nOne\n  Log  x\n');
});

test("the result's actions work from it", async ({ page }) => {
  await openProject(page, {
    'a.robot': '*** Test Cases ***\nGood\n    Log    a\nBad\n    Fail    one\nWorse\n    Fail    two\n',
  });
  await run(page);
  await expect(selectedRow(page)).toContainText('one');
  await command(page, 'Go to the next failure');
  await expect(selectedRow(page)).toContainText('two');
  await command(page, 'Failures only');
  await expect(logRows(page, /^Good/)).toHaveCount(0);
  await page.getByRole('tab', { name: 'Report' }).click();
  await command(page, 'Search the log');
  await expect(page.getByRole('searchbox', { name: 'Search the log' })).toBeFocused();
  const download = page.waitForEvent('download');
  await command(page, 'Download xunit');
  expect((await download).suggestedFilename()).toBe('xunit.xml');
  await command(page, 'Rerun the failed');
  await expect(summary(page)).toContainText('2 tests, 0 passed, 2 failed');
});

test('the keyboard keeps its place as panels, projects and pages change', async ({ page }) => {
  await openWithHelp(page, { 'a.robot': '*** Test Cases ***\nT\n    Log hello\n' });
  const editor = page.getByRole('textbox', { name: /^Editor/ });
  await editorText(page).click();
  await page.keyboard.press('ControlOrMeta+Shift+M');
  await expect(page.getByRole('tree', { name: 'Problems' })).toBeFocused();
  await command(page, 'Show the outline');
  await expect(page.getByRole('tree', { name: 'Outline' })).toBeFocused();
  await button(page, 'Close the panel').press('Enter');
  await expect(button(page, 'Outline')).toBeFocused();

  await editorText(page).click();
  await command(page, 'New project');
  await expect(page.getByRole('tab', { name: 'tests.robot' })).toBeVisible();
  await expect(editor).toBeFocused();
  await page.getByRole('tab', { name: 'tests.robot' }).press('Delete');
  await expect(page.getByText('No file is open')).toBeVisible();
  await command(page, '/tests');
  await expect(editor).toBeFocused();

  await command(page, 'Search the keyword documentation');
  await page.getByRole('button', { name: /^Collections/ }).press('Enter');
  await expect(page.getByRole('region', { name: 'Documentation' })).toBeFocused();
});
