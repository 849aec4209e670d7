/** The production build in Chromium, on loopback. */
import { type Browser, chromium, type Page } from '@playwright/test';
import { provideChromium } from '../../e2e/support/chromium';
import { serveSite } from '../../src/cli/serve/site-server';
import type { Figure } from './figures';
import { peakMegabytes } from './processes';

export interface Session {
  readonly browser: Browser;
  /** A blank page in a profile of its own, whose addresses are relative to the site. */
  newPage(): Promise<Page>;
}

export async function* inBrowser(measure: (session: Session) => AsyncIterable<Figure>): AsyncGenerator<Figure> {
  const site = await serveSite({ folder: 'dist/site', host: '127.0.0.1', port: 0 });
  const browser = await chromium.launch({ executablePath: provideChromium() });
  async function newPage(): Promise<Page> {
    const page = await browser.newPage({ baseURL: site.url, viewport: { width: 1440, height: 860 } });
    page.setDefaultTimeout(300_000);
    return page;
  }
  try {
    yield* measure({ browser, newPage });
  } finally {
    await browser.close();
    await site.close();
  }
}

/** Opens an address, and waits until what loads in the background has done so. */
export async function settleAt(page: Page, address: string): Promise<void> {
  await page.goto(address);
  await page.locator('.monaco-editor').first().waitFor();
  await page.waitForTimeout(SETTLING_MILLISECONDS);
}

const SETTLING_MILLISECONDS = 5000;

/**
 * Milliseconds from the last `trigger` event that `act` causes until an element matching `selector` has been painted.
 * Page scripts are given as text, since the TypeScript loader adds helpers to functions that the page does not have.
 */
export async function timeUntil(
  page: Page,
  trigger: string,
  selector: string,
  act: () => Promise<unknown>,
): Promise<number> {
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

/** The most memory that a page's process, with its workers, has held. */
export async function peakPageMegabytes(browser: Browser): Promise<number> {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => peakMegabytes(id)));
}
