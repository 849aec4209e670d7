import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { button, editorText, openProject, run, summary } from './support/playground';
import { expectPaths, fileRow, fileTree } from './support/projects';

const SUITE = '*** Test Cases ***\nIt\n    No Operation\n';
const FILES = { 'a.robot': SUITE, 'tests/b.robot': SUITE, 'tests/deep/c.robot': SUITE };
const ALL = ['tests', 'tests/deep', 'tests/deep/c.robot', 'tests/b.robot', 'a.robot'];

test('files and folders are created and renamed', async ({ page }) => {
  await page.goto('./');
  await button(page, 'New folder').click();
  await page.getByRole('textbox', { name: 'Folder name' }).fill('more');
  await page.keyboard.press('Enter');
  await page.reload();
  await expectPaths(page, ['more', 'barista.resource', 'cafe.robot']);

  await fileRow(page, 'more').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'New file' }).click();
  const name = page.getByRole('textbox', { name: 'File name' });
  await expect(name).toHaveValue('more/');
  for (const [wrong, problem] of [
    ['CAFE.robot', "There is already a file named 'cafe.robot'."],
    ['more', "There is already a folder named 'more'."],
    ['../up.robot', "'../up.robot' is outside the project."],
    ['why?.robot', 'A name cannot have ? in it'],
  ] as const) {
    await name.fill(wrong);
    await name.press('Enter');
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText(problem);
  }
  await name.fill('more/new.robot');
  await name.press('Enter');
  await expect(editorText(page)).toContainText('My Test');
  await expect(page.getByRole('textbox', { name: /^Editor/ })).toBeFocused();

  await fileRow(page, 'more').click();
  await page.keyboard.press('F2');
  await expect(page.getByRole('textbox', { name: 'Folder name' })).toBeFocused();
  await page.keyboard.type('less\n');
  await expectPaths(page, ['less', 'less/new.robot', 'barista.resource', 'cafe.robot']);
  await expect(fileTree(page)).toBeFocused();
  await expect(page.getByRole('tabpanel', { name: 'less/new.robot' })).toBeVisible();
  expect((await new AxeBuilder({ page }).include('nav[aria-label="Files"]').analyze()).violations).toEqual([]);

  await page.getByRole('tab', { name: 'cafe.robot' }).hover();
  await page.getByRole('tab', { name: 'cafe.robot' }).getByTitle('Close').click();
  await expect(page.getByRole('tablist', { name: 'Open files' }).getByRole('tab')).toHaveCount(2);
});

test('rows are moved by dragging', async ({ page }) => {
  await openProject(page, FILES);
  await fileRow(page, 'a.robot').dragTo(fileRow(page, 'deep'));
  await expectPaths(page, ['tests', 'tests/deep', 'tests/deep/a.robot', 'tests/deep/c.robot', 'tests/b.robot']);
  await button(page, 'Undo').click();
  await fileRow(page, 'tests').dragTo(fileRow(page, 'c.robot'));
  await expectPaths(page, ALL);
  await fileRow(page, 'deep').dragTo(fileTree(page), { targetPosition: { x: 60, y: 400 } });
  await expectPaths(page, ['deep', 'deep/c.robot', 'tests', 'tests/b.robot', 'a.robot']);
});

test('the keyboard moves, deletes and undoes', async ({ page }) => {
  await openProject(page, FILES);
  await expectPaths(page, ALL);
  await fileTree(page).focus();
  for (const key of ['End', 'ControlOrMeta+X', 'Home', 'ControlOrMeta+V']) await page.keyboard.press(key);
  await expectPaths(page, ['tests', 'tests/deep', 'tests/deep/c.robot', 'tests/a.robot', 'tests/b.robot']);

  await page.keyboard.press('ContextMenu');
  await page.getByRole('menuitem', { name: 'Move' }).press('Enter');
  await page.getByRole('combobox', { name: 'To the folder' }).selectOption('tests/deep');
  await button(page, 'Move').press('Enter');
  await expectPaths(page, ['tests', 'tests/deep', 'tests/deep/a.robot', 'tests/deep/c.robot', 'tests/b.robot']);
  await expect(fileTree(page)).toBeFocused();

  for (const key of ['ArrowLeft', 'Delete', 'Delete']) await page.keyboard.press(key);
  await expectPaths(page, ['tests']);
  for (let step = 0; step < 4; step++) await page.keyboard.press('ControlOrMeta+Z');
  await expectPaths(page, ALL);
  await run(page);
  await expect(summary(page)).toContainText('3 tests, 3 passed');
});

test('a deleted folder comes back with Undo', async ({ page }) => {
  await openProject(page, FILES);
  await fileRow(page, 'c.robot').click();
  await fileRow(page, 'tests').hover();
  await button(page, 'Actions for tests').click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await expectPaths(page, ['a.robot']);
  await button(page, 'Undo').click();
  await expectPaths(page, ALL);
  await expect(page.getByRole('tabpanel', { name: 'tests/deep/c.robot' })).toBeVisible();
});
