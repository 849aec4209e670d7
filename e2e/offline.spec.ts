import { cpSync, mkdtempSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test as base, expect, type Page } from '@playwright/test';
import { type RunningSite, serveSite } from '../src/cli/serve/site-server';
import { button, editorText, linkTo, run, summary, typeAtEnd } from './support/playground';
import { chooseFromMenu } from './support/results';
import { sharedLink } from './support/sharing';

const BUILD = fileURLToPath(new URL('../dist/site', import.meta.url));
const SLOWLY = { timeout: 90_000 };
const PYTHON_PROJECT = linkTo({
  'suite.robot': '*** Settings ***\nLibrary    shop.py\n*** Test Cases ***\nBuy\n    Buy\n',
  'shop.py': 'def buy(): pass\n',
});

/** A copy of the site with its own server. Closing that is being offline, for the service worker too. */
const test = base.extend<{ site: RunningSite & { folder: string } }>({
  serviceWorkers: 'allow',
  site: async ({ context }, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'robopad-site-'));
    cpSync(BUILD, folder, { recursive: true });
    const site = await serveSite({ folder, host: '127.0.0.1', port: 0, basePath: '/some/where/' });
    const close = async () => {
      // The browser's own cache must not stand in for the worker's.
      await (await context.newCDPSession(context.pages()[0])).send('Network.clearBrowserCache');
      await site.close();
    };
    await use({ ...site, folder, close });
    await site.close();
    rmSync(folder, { recursive: true });
  },
});

// Some of these save the whole site twice, and Python too.
test.slow();

const untilSaved = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller !== null);
const cachedPython = (page: Page) =>
  page.evaluate(async () => {
    const requests = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
    return requests.flat().filter(({ url }) => /pyodide|python_stdlib|sandbox-python/.test(url)).length;
  });

async function downloadLog(page: Page): Promise<string> {
  await button(page, 'Download results').click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'log.html' }).click();
  return readFileSync(await (await download).path(), 'utf8');
}

async function runPython(page: Page, address: string): Promise<void> {
  await page.goto(address + PYTHON_PROJECT);
  await button(page, 'Run').click();
  await expect(summary(page)).toContainText('1 test, 1 passed', SLOWLY);
}

/** Replaces the site with a build in which every script has another name, and every page a mark. */
function publishNewVersion(folder: string): void {
  const paths = readdirSync(folder, { recursive: true }).map((path) => join(folder, path));
  const scripts = paths.filter((path) => /assets.*\.js$/.test(path));
  const names = new RegExp(scripts.map((path) => basename(path)).join('|'), 'g');
  for (const path of paths.filter((other) => /\.(js|html)$/.test(other))) {
    const text = readFileSync(path, 'utf8').replace(names, (name) => name.replace(/js$/, 'new.js'));
    writeFileSync(path, path.endsWith('.html') ? text.replace('<html', '<html data-version="new"') : text);
  }
  for (const path of scripts) renameSync(path, path.replace(/js$/, 'new.js'));
}

test('after one visit it works offline, with the parts that were never opened', async ({ page, site }) => {
  await page.goto(site.url);
  await expect(editorText(page)).toBeVisible();
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
  await untilSaved(page);
  expect(await cachedPython(page)).toBe(0);
  await site.close();

  const suite =
    '*** Settings ***\nVariables    who.yaml\n*** Test Cases ***\nOffline\n    Should Be Equal    ${WHO}    me\n';
  await page.goto(site.url + linkTo({ 'suite.robot': suite, 'who.yaml': 'WHO: me' }));
  await expect(editorText(page)).toContainText('who.yaml');
  await run(page);
  await expect(summary(page)).toContainText('1 test, 1 passed');
  expect(await downloadLog(page)).toContain('<meta name="generator" content="Robopad">');
  expect(await sharedLink(page)).toContain(`${site.url}#project=1.`);

  await page.goto(`${site.url}?gallery=xml`);
  await expect(editorText(page)).toContainText('menu.xml');
  await run(page);
  await expect(summary(page)).toContainText('passed, 0 failed');
  await page.goto(`${site.url}?course=basics&lesson=if`);
  await button(page, 'Show the solution').click();
  await button(page, 'Use the solution').click();
  await run(page);
  await expect(page.getByRole('status', { name: 'Lesson status' })).toHaveText('Passed');
});

test('its manifest makes it installable under any path', async ({ page, context, site }) => {
  await page.goto(site.url);
  const { errors, manifest } = await (await context.newCDPSession(page)).send('Page.getAppManifest');
  expect(errors).toEqual([]);
  expect(manifest).toMatchObject({ name: 'Robopad', startUrl: site.url, scope: site.url, display: 'kStandalone' });
  const icons = await Promise.all(manifest.icons.map(({ url }) => page.request.get(url)));
  expect(icons.map((icon) => icon.status())).toEqual([200, 200, 200]);
});

test('the switch fetches Python in advance, and an update keeps it', async ({ page, site }) => {
  await page.goto(site.url);
  await chooseFromMenu(page, 'More', 'Work offline');
  await page.getByRole('checkbox', { name: 'Keep Python for offline use' }).check();
  await expect(page.getByText('Python libraries work without a connection.')).toBeVisible(SLOWLY);
  publishNewVersion(site.folder);
  await page.reload();
  await expect(page.getByText('A new version of Robopad is ready.')).toBeVisible(SLOWLY);
  await site.close();
  await runPython(page, site.url);
  await expect(page.locator('html')).toHaveAttribute('data-version', 'new');
});

test('the Python of a first visit is kept, until the switch is turned off', async ({ page, site }) => {
  await runPython(page, site.url);
  await expect.poll(() => cachedPython(page), SLOWLY).toBe(3);
  await chooseFromMenu(page, 'More', 'Work offline');
  await expect(page.getByText('Python libraries work without a connection.')).toBeVisible();
  await page.getByRole('checkbox', { name: 'Keep Python for offline use' }).uncheck();
  await expect.poll(() => cachedPython(page)).toBe(0);
});

test('an update leaves an open tab working on its own version, until that closes', async ({ page, context, site }) => {
  await page.goto(site.url);
  await untilSaved(page);
  await typeAtEnd(page, '# mine');
  publishNewVersion(site.folder);

  const second = await context.newPage();
  await second.goto(site.url);
  await button(second, 'Reload now').click(SLOWLY);
  await expect(second.locator('html')).toHaveAttribute('data-version', 'new');

  await (await context.newCDPSession(page)).send('Network.clearBrowserCache');
  await expect(page.locator('html')).not.toHaveAttribute('data-version');
  await expect(editorText(page)).toContainText('# mine');
  await run(page);
  expect(await downloadLog(page)).not.toContain('data-version="new"');
  expect(await sharedLink(page)).toContain('#project=1.');

  const versions = () => second.evaluate(() => caches.keys());
  expect(await versions()).toHaveLength(2);
  await page.close();
  await expect.poll(() => second.reload().then(versions)).toHaveLength(1);
});

test('a site that cannot be saved says so, and can be tried again', async ({ page, site }) => {
  const file = join(site.folder, 'icon-192.png');
  renameSync(file, `${file}.away`);
  await page.goto(site.url);
  await chooseFromMenu(page, 'More', 'Work offline');
  await expect(page.getByText('Robopad could not be saved.')).toBeVisible(SLOWLY);
  renameSync(`${file}.away`, file);
  await button(page, 'Try again').click();
  await expect(page.getByText('Robopad works without a connection')).toBeVisible();
});
