import { test as base, expect, type FrameLocator, type Page } from '@playwright/test';
import { button, editorText, typeAtEnd } from './support/playground';
import { serveFiles, sharedLink } from './support/sharing';

const LISTENER = '<script>window.heard = []; addEventListener("message", ({ data }) => heard.push(data));</script>';

/** `embed(html)` shows a page of another origin that holds `html`, and waits for the embed in it. */
const test = base.extend<{ embed: (html: string) => Promise<FrameLocator> }>({
  embed: async ({ page }, use) => {
    const sites = [];
    await use(async (html) => {
      sites.push(await serveFiles({ 'index.html': `<!doctype html>${LISTENER}${html}` }));
      await page.goto(sites.at(-1).url);
      await expect.poll(() => heard(page)).toEqual([{ robopad: 1, type: 'ready' }]);
      return page.frameLocator('iframe').first();
    });
    await Promise.all(sites.map((site) => site.close()));
  },
});

const frameOf = (address: string) => `<iframe src="${address}" width="900" height="500"></iframe>`;
const heard = (page: Page) => page.evaluate(() => window.heard);
const send = (page: Page, message: object) =>
  page.evaluate((data) => frames[0].postMessage({ robopad: 1, ...data }, '*'), message);

async function replyTo(page: Page, id: string | undefined, type?: string) {
  const find = async () => (await heard(page)).find((reply) => reply.id === id && (!type || reply.type === type));
  await expect.poll(find).toBeDefined();
  return find();
}

const FILES = {
  'shop.robot':
    '*** Test Cases ***\nGood\n    [Tags]    smoke\n    Log    ${WHO}\nBad\n    Log    Careful    WARN\n    Fail    No <tea>\n',
};
const SLOW = { 'slow.robot': '*** Test Cases ***\nSlow\n    Log    Asleep\n    Sleep    10 min\n' };

test('the page around an embed loads files, runs them and gets the results', async ({ page, embed, baseURL }) => {
  const frame = await embed(frameOf(`${baseURL}?embed`));
  await send(page, { type: 'load', id: 'load', files: FILES, options: ['--variable', 'WHO:me'] });
  expect(await replyTo(page, 'load')).toEqual({ robopad: 1, type: 'loaded', id: 'load' });
  await expect(editorText(frame)).toContainText('Careful');
  await expect(frame.getByRole('status', { name: 'Summary' })).toBeEmpty();

  await send(page, { type: 'run', id: 'run' });
  const milliseconds = expect.any(Number);
  expect(await replyTo(page, 'run')).toEqual({
    robopad: 1,
    type: 'result',
    id: 'run',
    status: 'FAIL',
    passed: 1,
    failed: 1,
    skipped: 0,
    tests: [
      { name: 'Good', fullName: 'Project.Shop.Good', tags: ['smoke'], status: 'PASS', message: '', milliseconds },
      { name: 'Bad', fullName: 'Project.Shop.Bad', tags: [], status: 'FAIL', message: 'No <tea>', milliseconds },
    ],
    errors: [{ level: 'WARN', message: 'Careful' }],
  });
  await expect(frame.getByRole('tree')).toContainText('No <tea>');

  await editorText(frame).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.insertText('Mine    Skip');
  await button(frame, 'Run').click();
  expect(await replyTo(page, undefined, 'result')).toMatchObject({ passed: 1, failed: 1, skipped: 1 });
  await button(frame, 'Reset the files').click();
  await expect(editorText(frame)).not.toContainText('Mine');
});

test('every load and run gets one answer, whatever goes wrong', async ({ page, embed, baseURL }) => {
  const frame = await embed(frameOf(`${baseURL}?embed`));
  await send(page, { type: 'load', id: 'outside', files: { '../a.robot': '' } });
  await send(page, { type: 'load', id: 'options', files: FILES, options: ['--nonsense'] });
  await send(page, { type: 'run', id: 'invalid' });
  expect((await replyTo(page, 'outside', 'error')).message).toContain("'../a.robot' is outside the project.");
  expect((await replyTo(page, 'invalid', 'result')).errors[0].message).toContain('--nonsense not recognized');

  await send(page, { type: 'load', id: 'slow', files: SLOW });
  await send(page, { type: 'run', id: 'replaced' });
  await send(page, { type: 'load', id: 'again', files: SLOW });
  await send(page, { type: 'run', id: 'stopped' });
  await expect(frame.getByRole('status', { name: 'Summary' })).toContainText('0 of 1 done');
  await send(page, { type: 'stop' });
  expect((await replyTo(page, 'stopped')).tests[0].message).toBe('Execution terminated by signal');
  expect((await heard(page)).slice(1).map(({ id, type }) => `${id} ${type}`)).toEqual([
    'outside error',
    'options loaded',
    'invalid result',
    'slow loaded',
    'replaced error',
    'again loaded',
    'stopped result',
  ]);
});

test("an embed obeys only its parent, shows none of the visitor's work and stores nothing", async ({
  page,
  context,
  embed,
  baseURL,
}) => {
  await page.goto('./');
  await typeAtEnd(page, '# mine');
  await page.reload();
  await expect(editorText(page)).toContainText('# mine');
  await page.goto('./icon.svg');
  const stored = await context.storageState({ indexedDB: true });

  const frame = await embed(`${frameOf(`${baseURL}?embed&theme=dark`)}<iframe name="sibling"></iframe>`);
  const fromSibling = { robopad: 1, type: 'load', id: 'sibling', files: SLOW };
  await page.frame('sibling').evaluate((data) => parent.frames[0].postMessage(data, '*'), fromSibling);
  await send(page, { type: 'run', id: 'empty' });
  expect(await replyTo(page, 'empty')).toMatchObject({ status: 'FAIL', tests: [] });
  await expect(frame.getByText('No files yet')).toBeVisible();

  await send(page, { type: 'load', files: FILES });
  await editorText(frame).click();
  await page.keyboard.type('# edited');
  await send(page, { type: 'run', id: 'edited' });
  await replyTo(page, 'edited');
  await page.goto('./icon.svg');
  expect(await context.storageState({ indexedDB: true })).toEqual(stored);
});

test("the Share dialog's code makes a dark, read-only embed that opens in the full page", async ({ page, embed }) => {
  await page.goto('./');
  const link = await sharedLink(page);
  await page.getByRole('tab', { name: 'Embed' }).click();
  await page.getByRole('combobox', { name: 'Theme' }).selectOption('dark');
  await page.getByRole('checkbox', { name: 'Read-only' }).check();
  const frame = await embed(await page.getByRole('textbox', { name: 'Embed code' }).inputValue());

  await expect(frame.locator('html')).toHaveCSS('color-scheme', 'dark');
  for (const file of ['barista.resource', 'cafe.robot']) {
    await frame.getByRole('tab', { name: file }).click();
    await editorText(frame).click();
    await page.keyboard.type('edit\t\n');
  }
  await button(frame, 'Run').click();
  await expect(frame.getByRole('tree')).toContainText('10 != 8');
  await frame.getByRole('tab', { name: 'cafe.robot' }).click();
  const [opened] = await Promise.all([page.waitForEvent('popup'), button(frame, 'Open in Robopad').click()]);
  await expect(opened).toHaveURL(link);
});

test('an embed shows an example, and refuses a course and a Remote server', async ({ page, embed, baseURL }) => {
  const frame = await embed(frameOf(`${baseURL}?embed&gallery=group`));
  await expect(editorText(frame)).toContainText('Take the order');

  const server = new URL(page.url()).origin;
  const files = { 'a.robot': `*** Settings ***\nLibrary    Remote    ${server}\n*** Test Cases ***\nT\n    Brew\n` };
  await send(page, { type: 'load', files });
  await send(page, { type: 'run', id: 'remote' });
  expect((await replyTo(page, 'remote')).errors[0].message).toContain('An embed contacts no servers.');

  const course = await embed(frameOf(`${baseURL}?embed&course=basics`));
  await expect(course.getByRole('alert')).toContainText('A course needs the whole page.');
});
