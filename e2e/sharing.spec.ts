import { createHash } from 'node:crypto';
import { expect, type Page, test } from '@playwright/test';
import { command } from './support/editor';
import { button, editorText, linkTo, openProject, run, summary, typeAtEnd } from './support/playground';
import { serveFiles, sharedLink } from './support/sharing';

const SUITE = { 'gift.robot': '*** Test Cases ***\nGift\n    Should Be Equal    ${WHO}-%{TOKEN=none}    me-none\n' };
const OPTIONS = { robotArgs: { variable: ['WHO:me'] } };

const projectName = (page: Page) => page.getByRole('textbox', { name: 'Project name' });
const noise = (bytes: number) => createHash('shake256', { outputLength: bytes }).digest('base64');

test('a link opens in a fresh profile with its files and options, but no environment', async ({ page, browser }) => {
  await page.goto(linkTo({ ...SUITE, 'notes.txt': 'Päivää' }, { name: '<i>Gift</i>', ...OPTIONS }));
  await button(page, 'Options').click();
  await page.getByRole('textbox', { name: 'Environment variables' }).fill('TOKEN=secret');
  await button(page, 'Apply').click();
  await page.getByRole('tab', { name: 'notes.txt' }).click();
  await typeAtEnd(page, ' again');
  const link = await sharedLink(page);
  expect(new URL(link).search).toBe('');

  const visitor = await browser.newPage();
  await visitor.goto(link);
  await expect(projectName(visitor)).toHaveValue('<i>Gift</i>');
  await expect(editorText(visitor)).toContainText('Päivää again');
  await expect(summary(visitor)).toBeEmpty();
  await run(visitor);
  await expect(summary(visitor)).toContainText('1 test, 1 passed');
  await visitor.close();
});

test("a link pasted into an open tab waits to be run, and leaves the visitor's work alone", async ({ page }) => {
  await page.goto(linkTo(SUITE, OPTIONS));
  const link = await sharedLink(page);
  await page.goto('./');
  await typeAtEnd(page, '# mine');

  await page.goto(link);
  await expect(editorText(page)).toContainText('Gift');
  await typeAtEnd(page, '# theirs');
  await expect(summary(page)).toBeEmpty();
  await page.goBack();
  await expect(editorText(page)).toContainText('# mine');

  await page.goForward();
  await expect(editorText(page)).toContainText('# theirs');
  await button(page, 'Start over').click();
  await expect(editorText(page)).not.toContainText('# theirs');
  await button(page, 'Back to my project').click();
  await expect(editorText(page)).toContainText('# mine');
  await page.reload();
  await expect(editorText(page)).toContainText('# mine');
});

test('cut-off and damaged links say so', async ({ page }) => {
  await page.goto('./');
  const link = await sharedLink(page);
  await page.keyboard.press('Escape');
  await page.goto(link.slice(0, -30));
  await expect(page.getByRole('alert').filter({ hasText: 'It is cut off' })).toBeVisible();
  await page.goto(`${link.slice(0, -30)}AAAAAA${link.slice(-24)}`);
  await page.reload();
  await expect(page.getByRole('alert').filter({ hasText: 'It is damaged' })).toBeVisible();
  await expect(editorText(page)).toContainText('A Quick Espresso');
});

test('the dialog copies, draws a QR code and writes the embed code', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await page.goto('./');
  const link = await sharedLink(page);
  await button(page, 'Copy link').click();
  await expect.poll(clipboard).toBe(link);
  await button(page, 'Copy as Markdown').click();
  await expect.poll(clipboard).toBe(`[Robot Café](${link})`);
  await expect(page.getByRole('img', { name: 'QR code' })).toBeVisible();
  await expect(page.getByText('too long for some chat tools')).toBeHidden();

  await page.getByRole('tab', { name: 'Embed' }).click();
  await page.getByRole('combobox', { name: 'Theme' }).selectOption('dark');
  await page.getByRole('checkbox', { name: 'Read-only' }).check();
  await button(page, 'Copy code').click();
  await expect.poll(clipboard).toContain(`src="${link.replace('#', '?embed&amp;theme=dark&amp;readonly#')}"`);
});

test('sensitive files stay out until asked for, and a long link gets a warning', async ({ page }) => {
  await openProject(page, { ...SUITE, '.env': `TOKEN=${noise(2500)}` });
  expect((await sharedLink(page)).length).toBeLessThan(300);
  await page.getByRole('checkbox', { name: 'Include .env, which holds environment variables' }).check();
  await expect(page.getByText('too long for some chat tools')).toBeVisible();
  await expect(page.getByText('Too long for a QR code')).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download as a zip').click()]);
  expect(download.suggestedFilename()).toMatch(/^Test.project\.zip$/);
});

test.describe("the official playground's links", () => {
  const config = { name: 'Shop', description: 'about.md', robotVersion: '6.1', requirements: ['requests'], ...OPTIONS };
  const files = [{ fileName: 'gift.robot' }, { fileName: 'hidden.resource', hidden: true }];
  const FOLDER = {
    ...SUITE,
    'hidden.resource': '',
    'about.md': '# Shop',
    'config.json': JSON.stringify({ ...config, files }),
  };
  const MOCK = new Map([
    ['https://robotframework.org/live/Examples/index.json', JSON.stringify([{ name: 'Shop', dir: 'shop' }])],
    ...[
      'https://robotframework.org/live/Examples/shop',
      'https://raw.githubusercontent.com/user/repo/dev/shop',
      'https://files.test/shop',
    ].flatMap((folder) => Object.entries(FOLDER).map(([name, text]) => [`${folder}/${name}`, text] as const)),
  ]);

  // Every https request is answered here, so none leaves the browser.
  test.beforeEach(({ context }) =>
    context.route(/^https:/, (route) => {
      const body = MOCK.get(route.request().url());
      return route.fulfill({
        status: body === undefined ? 404 : 200,
        body,
        headers: { 'Access-Control-Allow-Origin': '*' },
      });
    }),
  );

  for (const [form, address] of Object.entries({
    example: './?example=Shop',
    'code-url': './?code-url=https://files.test/shop',
    'code-gh-url': './?code-gh-url=https://github.com/user/repo/tree/dev/shop',
    'a derived codeProject': linkTo(
      { 'hidden.resource': '# changed' },
      { name: 'Shop', derivedProject: true, robotArgs: {} },
    ),
  })) {
    test(`${form} opens, with remarks on what it does not get`, async ({ page }) => {
      await page.goto(address);
      await expect(projectName(page)).toHaveValue('Shop');
      await expect(page.getByText('It asks for Robot Framework 6.1; Robopad behaves as 7.4.')).toBeVisible();
      await expect(page.getByText("packages that Robopad does not install: 'requests'.")).toBeVisible();
      await expect(summary(page)).toBeEmpty();
      await run(page);
      await expect(summary(page)).toContainText('1 test, 1 passed');
    });
  }

  test('one can be pasted whole', async ({ page }) => {
    await page.goto('./');
    await expect(editorText(page)).toBeVisible();
    await command(page, 'Open a link');
    await page.getByRole('textbox', { name: 'Address' }).fill('https://robotframework.org/code/');
    await page.keyboard.press('Enter');
    await expect(page.getByText('There is no project in this address.')).toBeVisible();
    await page.getByRole('textbox', { name: 'Address' }).fill('https://robotframework.org/code/?example=Shop');
    await page.keyboard.press('Enter');
    await expect(projectName(page)).toHaveValue('Shop');
    await command(page, 'Open a link');
    await page.getByRole('textbox', { name: 'Address' }).fill('https://school.test/robopad/?course=basics');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('region', { name: 'Lesson' })).toBeVisible();
  });

  test('a server that does not let other sites read it is explained', async ({ page }) => {
    const site = await serveFiles(FOLDER);
    await page.goto(`./?code-url=${site.url}`);
    await expect(page.getByText('lets other sites read it (CORS)')).toBeVisible().finally(site.close);
  });
});
