import { expect, test } from '@playwright/test';
import { consoleOutput, run, summary } from './support/playground';
import { openWithPython } from './support/python';

test.use({ launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: ['--js-flags=--expose-gc'] } });

/** Marks this run's end of the bridge, and tells which runs' marks have survived a collection. */
const LIBRARY = `
from robopad import host
from robot.api import logger

def count():
    send = host.transport.__self__._send
    logger.console(send.constructor('send', """
        (globalThis.marks ??= []).push(new WeakRef(send));
        gc();
        return marks.map((mark) => (mark.deref() ? 'kept' : 'freed')).join();
    """)(send))
`;

test("earlier runs' interpreters are freed, while the worker stays warm", async ({ page }) => {
  await openWithPython(page, LIBRARY, ['Count\n    Count']);
  for (const _ of [1, 2, 3, 4]) {
    await run(page);
    await expect(summary(page)).toContainText('1 passed');
  }
  await expect(await consoleOutput(page)).toContainText(/freed,freed,\w+,kept/);
});
