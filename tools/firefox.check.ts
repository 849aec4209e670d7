import type { Browser, Page } from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from 'vitest';
import { launchFirefox } from '../e2e/support/firefox';
import { linkTo } from '../e2e/support/playground';
import { networkAttempts, STORAGE_ATTEMPTS, storeSecrets, trying } from '../e2e/support/sandbox-probes';
import { startWitness } from '../e2e/support/witness-server';
import { type RunningSite, serveSite } from '../src/cli/serve/site-server';

const SUMMARY = '[aria-label="Summary"]';
const EDITOR = '.monaco-editor .view-lines';
const LOG = '[role="tree"][aria-label="Log"]';
const DETAILS = '[aria-label="Details"]:not(button)';

let site: RunningSite;
let browser: Browser;
let page: Page;
let faults: unknown[];

beforeAll(async () => {
  site = await serveSite({ folder: 'dist/site', host: '127.0.0.1', port: 0, basePath: '/tools/robopad/' });
  browser = await launchFirefox();
  console.info(await browser.version());
});
afterAll(() => Promise.all([browser?.close(), site?.close()]));

beforeEach(async () => {
  faults = [];
  await openFreshProfile();
});
afterEach(async () => {
  await page.browserContext().close();
  expect(faults).toEqual([]);
});

async function openFreshProfile(): Promise<void> {
  page = await (await browser.createBrowserContext()).newPage();
  page.on('pageerror', (error) => faults.push(error));
}

async function open(address: string): Promise<void> {
  await page.goto(new URL(address, site.url).href);
  await page.waitForSelector(EDITOR);
}

async function expectText(selector: string, text: string): Promise<void> {
  const read = async (): Promise<string> =>
    (await page.$$eval(selector, (found) => found.map((each) => each.textContent).join())).replaceAll('\u00a0', ' ');
  await expect.poll(read).toContain(text);
}

/** Clicks what has this role and starts with this text. */
function click(role: 'button' | 'tab' | 'treeitem', text: string): Promise<void> {
  const kind = role === 'button' ? 'self::button' : `@role="${role}"`;
  return page.locator(`::-p-xpath(//*[${kind}][starts-with(normalize-space(), "${text}")])`).click();
}

async function expectConsole(text: string): Promise<void> {
  await click('tab', 'Console');
  await expectText('[aria-label="Console output"]', text);
}

function suiteWith(library: string, tests: string): string {
  return `*** Settings ***\nLibrary    ${library}\n*** Test Cases ***\n${tests}\n`;
}

test('the example is run, explored, mended, reloaded and shared', async () => {
  await open('./');
  await click('button', 'Run');
  await expectText(SUMMARY, '3 tests, 2 passed, 1 failed');
  await expectText(DETAILS, '10 != 8');
  await page.locator(`${LOG} ::-p-text(The Fifth Cup Is Free)`).click();
  await expectText(`${LOG} [aria-selected="true"]`, 'The Fifth Cup Is Free');
  await click('tab', 'Report');
  await expectText('[aria-label="Results"]', 'Statistics');

  await click('tab', 'barista.resource');
  await page.locator(`${EDITOR} ::-p-text(==)`).click();
  for (const key of ['End', 'Backspace', '4'] as const) await page.keyboard.press(key);
  await click('button', 'Run');
  await expectText(SUMMARY, '3 tests, 3 passed');
  await page.reload();
  await expectText(EDITOR, '== 4');

  await click('button', 'Share');
  const link = await page
    .locator('[role="dialog"] input[readonly]')
    .map((field) => field.value)
    .wait();
  await page.browserContext().close();
  await openFreshProfile();
  await open(link);
  await click('button', 'Run');
  await expectText(SUMMARY, '3 tests, 3 passed');
});

test('Stop runs the teardown, and ends a library that never returns by force', async () => {
  await open(
    linkTo({ 'a.robot': suiteWith('String', 'Slow\n    Sleep    1 hour\n    [Teardown]    Log To Console    Tidy') }),
  );
  await click('button', 'Run');
  await expectText(LOG, 'Sleep');
  await click('button', 'Stop');
  await expectText(SUMMARY, '1 test, 0 passed, 1 failed');
  await expectConsole('Tidy');

  const suite = suiteWith('spin.js', 'Before\n    Sleep    0.1\nStuck\n    Spin');
  await open(linkTo({ 'a.robot': suite, 'spin.js': 'export function spin() { for (;;); }' }));
  // The second round shows that a new worker has taken the place of the first.
  for (let round = 0; round < 2; round++) {
    await click('button', 'Run');
    await expectText(SUMMARY, '1 of 2 done');
    await click('button', 'Stop');
    await expectText(SUMMARY, '2 tests, 1 passed, 1 failed');
  }
});

test('a library reaches neither storage nor the network, although the page does', async () => {
  const witness = await startWitness();
  const tryInPage = (attempts: Record<string, string>): Promise<unknown> =>
    page.evaluate(`(async () => { ${trying(attempts)} return outcomes.join(); })()`);
  try {
    const network = networkAttempts(witness.url);
    const attempts = { ...STORAGE_ATTEMPTS, ...network };
    const library = `import { log } from 'robopad';
      export async function probe() { ${trying(attempts)} log(outcomes.join(), 'CONSOLE'); }`;
    await open(linkTo({ 'a.robot': suiteWith('probe.js', 'Probe\n    Probe'), 'probe.js': library }));
    await page.evaluate(storeSecrets);
    expect(await tryInPage(STORAGE_ATTEMPTS)).toBe('database=7,databases=true,cache=secret,files=planted,local=secret');
    await click('button', 'Run');
    await expectConsole(`${Object.keys(attempts).join('=refused,')}=refused`);
    expect(witness.requests).toEqual([]);

    await page.goto(`${witness.url}/`);
    await tryInPage(network);
    expect(witness.requests).toEqual(expect.arrayContaining(Object.keys(network).map((name) => `/${name}`)));
    // Firefox reports each refusal as an error of the page.
    faults = faults.filter((fault) => !String(fault).includes(new URL(witness.url).host));
  } finally {
    witness.close();
  }
});

const PYTHON_LIBRARY = `
import asyncio, time
from robot.libraries.BuiltIn import BuiltIn

def nested(*call): return BuiltIn().run_keyword(*call)
def nap(): time.sleep(600)
def recurse(): recurse()
async def later(): return await asyncio.sleep(0.01, 'late')
def spin():
    while True: pass
`;

const PYTHON_TESTS = `
Calls Back
    \${word} =    Nested    Later
    Should Be True    $word == 'late' and fractions.Fraction(2, 4) == 0.5
Recurses
    Run Keyword And Expect Error    RecursionError: *    Recurse
Times Out
    [Timeout]    0.2 s
    Nap
Spins
    Spin
    [Teardown]    Log To Console    Tidy`;

test('Python runs, calls back, times out and stops', async () => {
  await open(linkTo({ 'a.robot': suiteWith('shop.py', PYTHON_TESTS), 'shop.py': PYTHON_LIBRARY }));
  await click('button', 'Run');
  await expectText(SUMMARY, '3 of 4 done');
  await click('button', 'Stop');
  await expectText(SUMMARY, '4 tests, 2 passed, 2 failed');
  await expectConsole('Test timeout 200 milliseconds exceeded.');
  await expectConsole('Tidy');
});
