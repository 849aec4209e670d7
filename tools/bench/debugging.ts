/** What recording for time travel costs in the page, and how soon live mode draws its values. */
import { button, editorText, linkTo } from '../../e2e/support/playground';
import { inBrowser, type Session, settleAt } from './browser';
import { type Figure, median, percentile, repeat } from './figures';
import { pageWithTimer, timeRun } from './page';
import { suiteText } from './workloads';

/**
 * Sees each run's request on its way to the sandbox: notes the time, and switches the recording as `records` says.
 * The page itself has no such switch.
 */
const WATCH_REQUESTS = `if (window === top) {
  const post = MessagePort.prototype.postMessage;
  MessagePort.prototype.postMessage = function (message, ...rest) {
    const request = message?.argumentList?.[0]?.value;
    if (request?.records) {
      window.runStart = performance.now();
      window.switched = request.records = window.records ?? true;
    }
    return post.call(this, message, ...rest);
  };
}`;

export function measure(): AsyncGenerator<Figure> {
  return inBrowser(async function* (session) {
    yield* recording(session, 'keywords', suiteText('keywords'), 30);
    yield* recording(session, '20,000 appends', appendingSuite(20_000));
    yield* recording(session, '80,000 appends', appendingSuite(80_000));
    yield* live(session);
  });
}

function appendingSuite(count: number): string {
  const loop = `FOR    \${i}    IN RANGE    ${count}\n        Append To List    \${list}    \${i}\n    END`;
  return `*** Settings ***\nLibrary    Collections\n*** Test Cases ***\nAppend\n    VAR    @{list}\n    ${loop}\n`;
}

async function* recording(session: Session, name: string, suite: string, atMost?: number): AsyncGenerator<Figure> {
  // Each way has a page of its own, so that code warmed up for one does not serve the other.
  const open = async (records: boolean): Promise<() => Promise<number>> => {
    const page = await pageWithTimer(session);
    await page.addInitScript(`${WATCH_REQUESTS}; window.records = ${records}`);
    await settleAt(page, linkTo({ 'suite.robot': suite }));
    return async () => {
      await page.waitForTimeout(300);
      const time = await timeRun(page);
      if ((await page.evaluate('switched')) !== records) throw new Error('The recording could not be switched.');
      return time;
    };
  };
  const [runPlain, runRecorded] = [await open(false), await open(true)];
  const pairs = await repeat(9, async () => ({ plain: await runPlain(), recorded: await runRecorded() }));
  for (const context of session.browser.contexts()) await context.close();
  const plain = median(pairs.map((pair) => pair.plain));
  const recorded = median(pairs.map((pair) => pair.recorded));
  yield { label: `${name}: click to finished log, not recorded`, value: plain, unit: 'ms' };
  yield { label: `${name}: click to finished log, recorded`, value: recorded, unit: 'ms' };
  yield { label: `${name}: recording costs`, value: (recorded / plain - 1) * 100, unit: '%', atMost };
}

/** 50 lines. Its last one logs whatever is typed after it. */
function liveSuite(): string {
  const test = (number: number): string[] => [
    `Test ${number}`,
    `    VAR    @{prices}    \${${number}}    \${2}    \${3}`,
    '    ${total} =    Evaluate    sum($prices)',
    '    FOR    ${price}    IN    @{prices}',
    '        Log    ${price} of ${total}',
    '    END',
    `    Should Be Equal    \${total}    \${${number + 5}}`,
    '    Log    Done',
  ];
  return ['*** Test Cases ***', ...[1, 2, 3, 4, 5, 6].flatMap(test), '    Log    Typed'].join('\n');
}

async function* live(session: Session): AsyncGenerator<Figure> {
  const page = await session.newPage();
  await page.addInitScript(WATCH_REQUESTS);
  await settleAt(page, linkTo({ 'suite.robot': liveSuite() }));
  await button(page, 'Live').click();
  await editorText(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  let typed = 'Typed';
  const times = await repeat(20, async () => {
    await page.waitForTimeout(500);
    typed += 'x';
    await page.evaluate(`void (window.measured = new Promise((resolve) => {
      const isDrawn = () => [...document.querySelectorAll('.line-values')].some(({ textContent }) => textContent === '${typed}');
      const observer = new MutationObserver(() => {
        if (!isDrawn()) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - runStart)));
      });
      observer.observe(document.querySelector('.view-lines'), { subtree: true, childList: true });
    }))`);
    await page.keyboard.type('x');
    return page.evaluate<number>('measured');
  });
  await page.close();
  yield { label: "live, 50 lines: run's start to drawn values, median", value: median(times), unit: 'ms', atMost: 50 };
  yield { label: 'live, 50 lines: the same, 90th percentile', value: percentile(times, 0.9), unit: 'ms' };
}
