import { type Browser, expect, type Page, test } from '@playwright/test';
import { run, summary, typeAtEnd } from './support/playground';

/** Presses Run from inside the page, which is far quicker than a round trip for each press. */
function runRepeatedly(page: Page, count: number): Promise<void> {
  return page.evaluate(async (rounds) => {
    const isBusy = () => document.querySelector('[aria-label="Summary"]').ariaBusy === 'true';
    for (let round = 0; round < rounds; round++) {
      const ended = Promise.withResolvers();
      const observer = new MutationObserver(() => isBusy() || ended.resolve());
      observer.observe(document.querySelector('[aria-label="Summary"]'), { attributeFilter: ['aria-busy'] });
      [...document.querySelectorAll('button')].find(({ textContent }) => textContent === 'Run').click();
      await ended.promise;
      observer.disconnect();
    }
  }, count);
}

/** Megabytes of objects and buffers that outlive a collection, in the target whose address starts so. */
async function heapOf(browser: Browser, type: string, address: string): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { targetInfos } = await session.send('Target.getTargets');
  const { targetId } = targetInfos.find((target) => target.type === type && target.url.startsWith(address));
  const { sessionId } = await session.send('Target.attachToTarget', { targetId });
  const ask = (id: number, method: string) =>
    new Promise((resolve) => {
      session.on('Target.receivedMessageFromTarget', ({ message }) => {
        const reply = JSON.parse(message);
        if (reply.id === id) resolve(reply.result ?? Promise.reject(new Error(message)));
      });
      session.send('Target.sendMessageToTarget', { sessionId, message: JSON.stringify({ id, method }) });
    });
  await ask(1, 'HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize = 0 } = await ask(2, 'Runtime.getHeapUsage');
  await session.detach();
  return (usedSize + backingStorageSize) / 1e6;
}

test('two hundred runs grow neither the page nor the sandbox', async ({ page, browser }) => {
  test.slow();
  const measure = async () => ({
    page: await heapOf(browser, 'page', 'http'),
    sandbox: await heapOf(browser, 'worker', 'data:'),
  });
  await page.goto('./');
  // Whatever keeps a copy of the file for each run then shows in megabytes.
  await typeAtEnd(page, '');
  await page.keyboard.insertText('\n# A line that is only here to be many.'.repeat(1000));
  await run(page);
  await runRepeatedly(page, 50);
  const before = await measure();
  await runRepeatedly(page, 200);
  const after = await measure();
  await expect(summary(page)).toContainText('3 tests, 2 passed, 1 failed');
  // Compiled code accounts for some growth.
  expect(after.page - before.page).toBeLessThan(3);
  expect(after.sandbox - before.sandbox).toBeLessThan(1.5);
});
