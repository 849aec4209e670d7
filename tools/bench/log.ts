/**
 * Measures the log explorer of the production build in Chromium, on outputs whose first test has a long FOR loop:
 * `npx tsx tools/bench/log.ts OUTPUT...`
 */
import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { type Browser, chromium, type Page } from '@playwright/test';
import { provideChromium } from '../../e2e/support/chromium';
import { button } from '../../e2e/support/playground';
import { chooseFiles, chooseFromMenu, logRows, logTree } from '../../e2e/support/results';
import { serveSite } from '../../src/cli/serve/site-server';

const SCROLLED_FRAMES = 120;

/**
 * Milliseconds from the last `trigger` event that `act` causes until an element matching `selector` has been painted.
 * Page scripts are given as text, since the TypeScript loader adds helpers to functions that the page does not have.
 */
async function timeUntil(page: Page, trigger: string, selector: string, act: () => Promise<unknown>): Promise<number> {
  await page.evaluate(`void (window.measured = new Promise((resolve) => {
    let start;
    const started = () => (start = performance.now());
    const create = document.createElement;
    // A file input is never in the document, so its events do not reach the window.
    document.createElement = (name) => {
      const element = create.call(document, name);
      if (name === 'input') element.addEventListener('${trigger}', started);
      return element;
    };
    addEventListener('${trigger}', started, true);
    const check = () => {
      if (start === undefined || !document.querySelector(${JSON.stringify(selector)})) return requestAnimationFrame(check);
      document.createElement = create;
      setTimeout(() => resolve(performance.now() - start));
    };
    check();
  }))`);
  await act();
  return page.evaluate<number>('window.measured');
}

/** The time that each frame spent on a scroll step, in ascending order. */
function scrollCosts(page: Page): Promise<number[]> {
  return page.evaluate<number[]>(`(async () => {
    const tree = document.querySelector('[role="tree"][aria-label="Log"]');
    tree.scrollTop = tree.scrollHeight / 2;
    const costs = [];
    for (let frame = 0; frame < ${SCROLLED_FRAMES}; frame++) {
      await new Promise(requestAnimationFrame);
      const start = performance.now();
      if (tree.dispatchEvent(new WheelEvent('wheel', { deltaY: 120, cancelable: true }))) tree.scrollTop += 120;
      tree.dispatchEvent(new Event('scroll'));
      await new Promise((resolve) => setTimeout(resolve));
      costs.push(performance.now() - start);
    }
    return costs.sort((first, second) => first - second);
  })()`);
}

async function timeSearch(page: Page, text: string): Promise<number> {
  await page.getByRole('searchbox').fill('');
  return timeUntil(page, 'input', '[data-match]', () => page.getByRole('searchbox').fill(text));
}

/** The most memory that a page's process, with its workers, has held. Known only on Linux. */
async function peakMegabytes(browser: Browser): Promise<number> {
  if (process.platform !== 'linux') return Number.NaN;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]) / 1024);
  return Math.max(...peaks);
}

async function measure(browser: Browser, url: string, path: string): Promise<Record<string, number>> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 860 } });
  page.setDefaultTimeout(300_000);
  await page.goto(url);
  await page.locator('.monaco-editor').waitFor();
  const level = (depth: number): string => `[aria-label="Log"] [aria-level="${depth}"]`;
  const open = await timeUntil(page, 'change', level(1), () => chooseFiles(page, 'Open outputs', path));
  await logTree(page).locator('[aria-level="2"]').first().click();
  const loop = await timeUntil(page, 'click', level(4), () => logRows(page, /^FOR/).first().click());
  const all = await timeUntil(page, 'pointerup', level(7), () =>
    chooseFromMenu(page, 'Expand or collapse', 'Expand all'),
  );
  const costs = await scrollCosts(page);
  await chooseFromMenu(page, 'Expand or collapse', 'Collapse all');
  const text = await timeSearch(page, '19999');
  await page.getByRole('searchbox').fill('');
  await button(page, 'Regular expression').click();
  const pattern = await timeSearch(page, '= \\d+999$');
  const report = await timeUntil(page, 'pointerdown', '[aria-label="Slowest keywords"] [role="gridcell"]', () =>
    page.getByRole('tab', { name: 'Report' }).click(),
  );
  return {
    'File, MB': statSync(path).size / 1e6,
    'Open, ms': open,
    'Expand the loop, ms': loop,
    'Expand all, ms': all,
    'Scroll frame, median ms': costs[SCROLLED_FRAMES / 2] ?? Number.NaN,
    'Scroll frame, 95th percentile ms': costs[SCROLLED_FRAMES * 0.95] ?? Number.NaN,
    'Search text, ms': text,
    'Search pattern, ms': pattern,
    'Show the report, ms': report,
    'Peak memory, MB': await peakMegabytes(browser),
  };
}

const paths = process.argv.slice(2);
if (paths.length === 0) throw new Error('Give one or more outputs to open. See docs/log-and-report.md.');
const site = await serveSite({ folder: 'dist/site', host: '127.0.0.1', port: 0 });
const table: Record<string, Record<string, number>> = {};
try {
  for (const path of paths) {
    const browser = await chromium.launch({ executablePath: provideChromium() });
    const figures = await measure(browser, site.url, path).finally(() => browser.close());
    for (const [name, value] of Object.entries(figures))
      table[name] = { ...table[name], [basename(path)]: Math.round(value) };
  }
} finally {
  await site.close();
}
console.table(table);
