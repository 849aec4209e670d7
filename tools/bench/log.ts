/** The log explorer, on the output of keywords.robot and on one ten times as large. */
import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { button } from '../../e2e/support/playground';
import { chooseFiles, chooseFromMenu, logRows, logTree } from '../../e2e/support/results';
import { inBrowser, peakPageMegabytes, type Session, settleAt, timeUntil } from './browser';
import { type Figure, median, percentile, repeat } from './figures';
import { ROBOPAD_RUN, timeProcess } from './processes';
import { argumentsFor, SCRATCH } from './workloads';

const SCROLLED_FRAMES = 120;

export async function* measure(): AsyncGenerator<Figure> {
  for (const scale of [1, 10]) {
    const output = join(SCRATCH, 'keywords.xml');
    timeProcess([...ROBOPAD_RUN, ...argumentsFor('keywords', scale, output)]);
    yield* inBrowser((session) => explore(session, output, scale));
  }
}

async function* explore({ browser, newPage }: Session, output: string, scale: number): AsyncGenerator<Figure> {
  const size = `${Math.round(statSync(output).size / 1e6)} MB`;
  const figure = (label: string, value: number, atMost?: number, unit = 'ms'): Figure => ({
    label: `${size}: ${label}`,
    value,
    unit,
    atMost,
  });
  const level = (depth: number): string => `[aria-label="Log"] [aria-level="${depth}"]`;
  const open = async (): Promise<{ page: Page; time: number; loop: number }> => {
    for (const context of browser.contexts()) await context.close();
    const page = await newPage();
    await settleAt(page, './');
    const time = await timeUntil(page, 'change', level(1), () => chooseFiles(page, 'Open outputs', output));
    await logTree(page).locator('[aria-level="2"]').first().click();
    // Until the test's details have loaded and been drawn.
    await page.waitForTimeout(500);
    const loop = await timeUntil(page, 'click', level(4), () => logRows(page, /^FOR/).first().click());
    return { page, time, loop };
  };
  const earlier = await repeat(scale === 1 ? 4 : 0, open);
  const last = await open();
  const { page } = last;
  const expand = (choice: string): Promise<void> => chooseFromMenu(page, 'Expand or collapse', choice);

  yield figure('open', median([...earlier, last].map(({ time }) => time)), 1500 * scale);
  yield figure('expand the loop', median([...earlier, last].map(({ loop }) => loop)), scale === 1 ? 50 : undefined);
  yield figure('expand all', await timeUntil(page, 'pointerup', level(7), () => expand('Expand all')));
  const costs = await scrollCosts(page);
  yield figure('a frame of scrolling, median', percentile(costs, 0.5), 16);
  yield figure('a frame of scrolling, 95th percentile', percentile(costs, 0.95));
  await expand('Collapse all');
  yield figure('search for text', await timeSearch(page, '19999'), 1000);
  await page.getByRole('searchbox').fill('');
  await button(page, 'Regular expression').click();
  yield figure('search for a pattern', await timeSearch(page, '= \\d+999$'), 1000);
  const report = await timeUntil(page, 'pointerdown', '[aria-label="Slowest keywords"] [role="gridcell"]', () =>
    page.getByRole('tab', { name: 'Report' }).click(),
  );
  yield figure('show the report', report);
  yield figure('memory', await peakPageMegabytes(browser), 1500, 'MB');
}

/** The time that each frame spent on a scroll step. */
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
    return costs;
  })()`);
}

async function timeSearch(page: Page, text: string): Promise<number> {
  await page.getByRole('searchbox').fill('');
  return timeUntil(page, 'input', '[data-match]', () => page.getByRole('searchbox').fill(text));
}
