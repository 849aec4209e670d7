import { randomBytes } from 'node:crypto';
import AxeBuilder from '@axe-core/playwright';
import { expect, type Page, test } from '@playwright/test';
import { button, editorText, linkTo, run, summary, typeAtEnd } from './support/playground';
import { downloadedZip, expectPaths, fileRow, pick, projectMenu, projectName } from './support/projects';
import { fileOf } from './support/results';

function listed(page: Page) {
  return page.getByRole('list', { name: 'Projects' }).getByRole('listitem');
}

/** Opening the list waits for every save that has begun. */
async function expectListed(page: Page, names: readonly RegExp[]) {
  await projectMenu(page, 'All projects');
  await expect(listed(page)).toHaveText(names);
  await page.keyboard.press('Escape');
}

test('a reload right after a key keeps that key', async ({ page }) => {
  await page.goto('./');
  for (const text of ['# one', ' two', ' three']) {
    await typeAtEnd(page, text);
    await page.reload();
  }
  await expect(editorText(page)).toContainText('# one two three');
  await expectPaths(page, ['barista.resource', 'cafe.robot']);
});

test('an edit that the database never got is there after the reload', async ({ page }) => {
  await page.goto('./');
  await typeAtEnd(page, '# saved');
  await expectListed(page, [/Robot Café/]);
  // A transaction that never ends holds up every save.
  await page.evaluate(async () => {
    const opening = indexedDB.open('robopad');
    await new Promise((resolve) => opening.addEventListener('success', resolve));
    const store = opening.result.transaction('projects', 'readwrite').objectStore('projects');
    const spin = () => store.count().addEventListener('success', spin);
    spin();
  });
  await typeAtEnd(page, ' and rescued');
  await page.reload();
  await expect(editorText(page)).toContainText('# saved and rescued');
  await expectPaths(page, ['barista.resource', 'cafe.robot']);
  await expect.poll(() => page.evaluate(() => Object.keys(localStorage).join())).not.toContain('unsaved');
});

test('a crash loses nothing', async ({ page, context }) => {
  await page.goto('./');
  await typeAtEnd(page, '# before the crash');
  await expectListed(page, [/Robot Café/]);
  const session = await context.newCDPSession(page);
  session.send('Page.crash').catch(() => undefined);
  await page.waitForEvent('crash');

  const next = await context.newPage();
  await next.goto('./');
  await expect(editorText(next)).toContainText('# before the crash');
});

test('two tabs follow each other', async ({ page, context }) => {
  const second = await context.newPage();
  await Promise.all([page.goto('./'), second.goto('./')]);
  await expect(editorText(second)).toBeVisible();
  await typeAtEnd(page, '# from the first');
  await expect(editorText(second)).toContainText('# from the first');
  await typeAtEnd(second, ' and the second');
  await expect(editorText(page)).toContainText('# from the first and the second');
  await expectPaths(page, ['barista.resource', 'cafe.robot']);
});

test('two tabs that did not hear each other keep both texts, and say so', async ({ page, context }) => {
  await context.addInitScript(() => {
    BroadcastChannel.prototype.postMessage = () => undefined;
  });
  const second = await context.newPage();
  await Promise.all([page.goto('./'), second.goto('./')]);
  await expect(editorText(second)).toBeVisible();
  await typeAtEnd(page, '# from the first');
  await expectListed(page, [/Robot Café/]);
  await typeAtEnd(second, '# from the second');

  await expect(second.getByRole('alert').filter({ hasText: 'Two tabs' })).toContainText('_conflict-cafe.robot');
  await expect(editorText(second)).toContainText('# from the second');
  await run(second);
  await expect(summary(second)).toContainText('3 tests');
  await button(second, 'Show the other text').click();
  await expect(editorText(second)).toContainText('# from the first');
});

test('each tab keeps to its own project, and projects are listed, switched and deleted', async ({ page, context }) => {
  await page.goto(linkTo({ 'a.robot': '' }, { name: 'Only looked at' }));
  await expect(projectName(page)).toHaveValue('Only looked at');
  await page.goto('./');
  await typeAtEnd(page, '# mine');
  await run(page);

  const second = await context.newPage();
  await second.goto('./');
  await projectMenu(second, 'New project');
  await expect(editorText(second)).toContainText('My Test');
  await projectName(second).fill('<b>Shop</b>');
  await expectListed(second, [/<b>Shop<\/b>.*1 file/, /Robot Café.*2 files/]);

  await page.reload();
  await expect(projectName(page)).toHaveValue('Robot Café');
  await run(page);
  await projectMenu(page, 'All projects');
  await expect(listed(page)).toHaveCount(2);
  expect((await new AxeBuilder({ page }).include('[role="dialog"]').analyze()).violations).toEqual([]);
  await page.getByRole('button', { name: /^<b>Shop/ }).click();
  await expectPaths(page, ['tests.robot']);
  await expect(summary(page)).toBeEmpty();

  await projectMenu(page, 'All projects');
  await button(page, 'Actions for <b>Shop</b>').click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await button(page, 'Delete').click();
  await expect(listed(page)).toHaveText([/Robot Café/]);
  await expect(editorText(page)).toContainText('# mine');
  await expect(second.getByText('This project was deleted in another tab.')).toBeVisible();
});

test('history shows what changed, and restores a version or a file', async ({ page }) => {
  await page.goto('./');
  await typeAtEnd(page, '# good');
  await page.keyboard.press('ControlOrMeta+S');
  await expect(page.getByText('This version is now in the history')).toBeVisible();
  await typeAtEnd(page, ' gone bad');
  await fileRow(page, 'barista.resource').click();
  await page.keyboard.press('Delete');
  await page.reload();

  await projectMenu(page, 'History');
  const versions = page.getByRole('radiogroup', { name: 'Versions' }).locator('label');
  await expect(versions).toHaveText([/Before deleting barista.resource/, /Saved by you/, /First version/]);
  await button(page, 'Restore only barista.resource').click();
  await expectPaths(page, ['barista.resource', 'cafe.robot']);

  await fileRow(page, 'cafe.robot').click();
  await expect(editorText(page)).toContainText('# good gone bad');
  await projectMenu(page, 'History');
  await page.getByRole('radio', { name: 'Saved by you' }).check();
  await expect(page.getByRole('region', { name: 'What restoring changes' }).locator('del')).toContainText('gone bad');
  expect((await new AxeBuilder({ page }).include('[role="dialog"]').analyze()).violations).toEqual([]);
  await button(page, 'Restore this version').click();
  await expect(editorText(page)).toContainText(/#\sgood$/);
  await button(page, 'Undo').click();
  await expect(editorText(page)).toContainText('# good gone bad');
});

const blockStorage = (page) =>
  page.addInitScript(() => {
    const get = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  });

test('with storage blocked, starting over can be undone', async ({ page }) => {
  await blockStorage(page);
  await page.goto('./?gallery=bdd');
  await typeAtEnd(page, '# only in memory');
  await button(page, 'Examples').click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Given, When, Then/ })
    .click();
  await button(page, 'Start over').click();
  await expect(editorText(page)).not.toContainText('# only in memory');
  await button(page, 'Undo').click();
  await expect(editorText(page)).toContainText('# only in memory');
});

test('with storage blocked the page says so, works, and offers the download', async ({ page }) => {
  await blockStorage(page);
  await page.goto('./');
  await expect(page.getByRole('alert').filter({ hasText: 'not being saved' })).toContainText('storage is blocked');
  await typeAtEnd(page, '# in memory');
  await run(page);
  await expect(summary(page)).toContainText('3 tests, 2 passed, 1 failed');

  await projectMenu(page, 'New project');
  await expect(editorText(page)).toContainText('My Test');
  await projectMenu(page, 'All projects');
  await page.getByRole('button', { name: /^Robot Café Not saved/ }).click();
  await expect(editorText(page)).toContainText('# in memory');
  const { files } = await downloadedZip(page, () => button(page, 'Download as a zip').click());
  expect(new TextDecoder().decode(files['cafe.robot'])).toMatch(/# in memory$/);

  const leaving = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await leaving).type()).toBe('beforeunload');
});

test('with storage full nothing is lost, and saving goes on once there is room', async ({ page, context, baseURL }) => {
  const session = await context.newCDPSession(page);
  const origin = new URL(baseURL ?? '').origin;
  await session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1_000_000 });
  await page.goto('./');
  await typeAtEnd(page, '# fits');
  await expectListed(page, [/Robot Café/]);

  await pick(page, 'Open files or a zip', fileOf('large.bin', randomBytes(2_000_000)));
  const notice = page.getByRole('alert').filter({ hasText: 'not being saved' });
  await expect(notice).toContainText('storage is full');
  const { files } = await downloadedZip(page, () => button(page, 'Download as a zip').click());
  expect(files['large.bin']).toHaveLength(2_000_000);

  await page.reload();
  await expectPaths(page, ['barista.resource', 'cafe.robot', 'large.bin']);
  await expect(notice).toBeVisible();
  await fileRow(page, 'large.bin').click();
  await page.keyboard.press('Delete');
  await expect(notice).toBeHidden();
  await fileRow(page, 'cafe.robot').click();
  await expect(editorText(page)).toContainText('# fits');
});

test("a newer Robopad's unsaved edits are kept, and the page says so", async ({ page }) => {
  const key = 'robopad.unsaved.project.page';
  await page.addInitScript((name) => {
    if (window === top) localStorage.setItem(name, '{"format":2}');
  }, key);
  await page.goto('./');
  await expect(page.getByText('A newer Robopad has left edits')).toBeVisible();
  await typeAtEnd(page, '# mine');
  await expectListed(page, [/Robot Café/]);
  expect(await page.evaluate((name) => localStorage.getItem(name), key)).toBe('{"format":2}');
});
