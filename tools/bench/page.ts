/** The page: its first result, a run again, a large run, and memory over many runs. */
import type { Page } from '@playwright/test';
import { button, linkTo } from '../../e2e/support/playground';
import { inBrowser, type Session, settleAt } from './browser';
import { type Figure, median, percentile, repeat } from './figures';
import { suiteText } from './workloads';

/**
 * Defines `timeRun`, which presses Run as soon as there is such a button and resolves to when it did, and to when the
 * frame with the finished log had been drawn. It is text because the TypeScript loader adds helpers to functions.
 */
const TIME_RUN = `
  const until = (test) => new Promise((resolve) => {
    const observer = new MutationObserver(() => test() && (observer.disconnect(), resolve()));
    if (test()) resolve();
    else observer.observe(document, { subtree: true, childList: true, attributes: true });
  });
  const findRun = () => [...document.querySelectorAll('button')].find(({ textContent }) => textContent === 'Run');
  const isBusy = () => document.querySelector('[aria-label="Summary"]').ariaBusy === 'true';
  const drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  window.timeRun = async () => {
    await until(findRun);
    const pressed = performance.now();
    findRun().click();
    await until(isBusy);
    await until(() => !isBusy() && document.querySelector('[aria-label="Log"] [role="treeitem"]'));
    await drawn();
    return { pressed, drawn: performance.now() };
  };
  window.shellDrawn = until(findRun).then(drawn).then(() => performance.now());
  window.editorDrawn = until(() => document.querySelector('.monaco-editor .view-line')).then(drawn).then(() => performance.now());
  window.longTasks = [];
  new PerformanceObserver((list) => longTasks.push(...list.getEntries())).observe({ type: 'longtask' });
`;

export function measure(): AsyncGenerator<Figure> {
  return inBrowser(async function* (session) {
    yield* firstVisit(session);
    yield* runAgain(session);
    yield* largeRun(session);
  });
}

export async function pageWithTimer({ newPage }: Session): Promise<Page> {
  const page = await newPage();
  await page.addInitScript(`if (window === top) {${TIME_RUN}}`);
  return page;
}

export async function timeRun(page: Page): Promise<number> {
  return page.evaluate<number>('timeRun().then(({ pressed, drawn }) => drawn - pressed)');
}

type Visit = Record<'result' | 'paint' | 'editor' | 'bytes', number>;

async function* firstVisit(session: Session): AsyncGenerator<Figure> {
  const visits = await repeat(7, async () => {
    const page = await pageWithTimer(session);
    await page.addInitScript('if (window === top) window.firstRun = timeRun()');
    // The browser is still starting this profile and closing the last.
    await page.waitForTimeout(1000);
    await page.goto('./');
    const visit =
      await page.evaluate<Visit>(`Promise.all([firstRun, shellDrawn, editorDrawn]).then(([{ drawn }, paint, editor]) => ({
      result: drawn,
      editor,
      paint,
      bytes: performance.getEntries().reduce((sum, { transferSize = 0 }) => sum + transferSize, 0),
    }))`);
    await page.close();
    return visit;
  });
  const typical = (name: keyof Visit): number => median(visits.map((visit) => visit[name]));
  yield { label: 'empty cache: the shell is painted', value: typical('paint'), unit: 'ms', atMost: typical('editor') };
  yield { label: 'empty cache: the first result is drawn', value: typical('result'), unit: 'ms', atMost: 1000 };
  yield { label: 'empty cache: the editor is drawn', value: typical('editor'), unit: 'ms' };
  yield { label: 'empty cache: downloaded by then', value: typical('bytes') / 1e6, unit: 'MB', atMost: 1.4 };
}

async function* runAgain(session: Session): AsyncGenerator<Figure> {
  const page = await pageWithTimer(session);
  await settleAt(page, linkTo({ 'hello.robot': suiteText('hello') }));
  const runAfterPause = (): Promise<number> => page.waitForTimeout(100).then(() => timeRun(page));
  await runAfterPause();
  const times = await repeat(20, runAfterPause);
  yield { label: 'hello again: click to drawn result, median', value: median(times), unit: 'ms', atMost: 30 };
  yield { label: 'hello again: click to drawn result, 90th percentile', value: percentile(times, 0.9), unit: 'ms' };
  for (const stage of ['after 20 runs', 'after 200 more', 'after another 200']) {
    if (stage !== 'after 20 runs') await repeat(200, () => timeRun(page));
    yield { label: `hello again: the page's heap ${stage}`, value: await heapMegabytes(page), unit: 'MB' };
  }
  await page.close();
}

async function heapMegabytes(page: Page): Promise<number> {
  const protocol = await page.context().newCDPSession(page);
  await protocol.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await protocol.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 2 ** 20;
}

async function* largeRun(session: Session): AsyncGenerator<Figure> {
  const runs = await repeat(3, async () => {
    const page = await pageWithTimer(session);
    await settleAt(page, linkTo({ 'keywords.robot': suiteText('keywords') }));
    await button(page, 'Run').waitFor();
    await page.evaluate('longTasks.length = 0');
    const time = await timeRun(page);
    await page.waitForTimeout(500);
    // The browser reports only the tasks that take 50 ms or more.
    const task = await page.evaluate<number>('Math.max(50, ...longTasks.map(({ duration }) => duration))');
    await page.close();
    return { time, task };
  });
  const longest = Math.max(...runs.map(({ task }) => task));
  yield {
    label: 'keywords: click to finished log',
    value: median(runs.map(({ time }) => time)),
    unit: 'ms',
    atMost: 2000,
  };
  yield { label: 'keywords: no task on the main thread took more than', value: longest, unit: 'ms', atMost: 100 };
}
