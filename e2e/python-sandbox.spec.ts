import { expect, type Page, test } from '@playwright/test';
import { consoleOutput, run, summary } from './support/playground';
import { openWithPython } from './support/python';
import {
  COMMON_MISDEEDS,
  expectNoRequests,
  expectRefused,
  expectSurvival,
  plantSecrets,
  STORAGE_ATTEMPTS,
  TAKE_PORT,
  trying,
} from './support/sandbox-probes';

/** There is no `js` module, but the bridge's own function leads to JavaScript, and the sandbox must hold even then. */
const PRELUDE = `
import socket, time, urllib.request
from robopad import host
from robot.api import logger

def _js(code):
    return host.transport.__self__._send.constructor(code)()

def _await_js(code):
    _js('globalThis.answer = ""; (async () => {' + code + '})().then((got) => { globalThis.answer = got; })')
    while not (answer := _js('return globalThis.answer')):
        time.sleep(0.02)
    return answer
`;

const quote = JSON.stringify;

function openProbe(page: Page, body: string): Promise<void> {
  return openWithPython(page, `${PRELUDE}\ndef probe():\n${body.replace(/^/gm, '    ')}\n`, ['Probe\n    Probe']);
}

function reporting(attempts: Record<string, string>): string {
  return `logger.console(_await_js(${quote(`${trying(attempts)} return outcomes.join();`)}))`;
}

test('a library cannot read saved projects or caches', async ({ page }) => {
  await openProbe(page, reporting(STORAGE_ATTEMPTS));
  await plantSecrets(page);
  await expectRefused(page, STORAGE_ATTEMPTS);
});

test('a library cannot reach a server', async ({ page }) => {
  await expectNoRequests(page, async (attempts, url) => {
    const withPythonsOwn = `
try:
    urllib.request.urlopen('${url}/urllib', timeout=1)
except OSError:
    logger.console('urllib=refused')
`;
    await openProbe(page, withPythonsOwn + reporting(attempts));
    await expectRefused(page, attempts);
    await expect(await consoleOutput(page)).toContainText('urllib=refused');
  });
});

/** Python that posts on the port on which the engine sends its events. */
function onPort(code: string): string {
  return `_js(${quote(TAKE_PORT)})\nlogger.info('An event')\ntime.sleep(0.1)\n_js(${quote(code)})`;
}

for (const [name, code, outcome] of COMMON_MISDEEDS) {
  test(`the page survives ${name}`, async ({ page }) => {
    await openProbe(page, onPort(code));
    await expectSurvival(page, outcome);
  });
}

test('malformed calls to the engine fail only in Python', async ({ page }) => {
  const calls = [
    "'log', 'a', 'LOUD'",
    "'log', 'a', 'INFO', False, None, float('nan')",
    "'constructor'",
    "'convert', 1",
  ];
  await openProbe(
    page,
    `for call in [${calls.map((call) => `(${call},)`).join(', ')}]:
    try:
        host.call(*call)
    except Exception:
        continue
    raise AssertionError(f'{call} was accepted')`,
  );
  await run(page);
  await expect(summary(page)).toContainText('1 test, 1 passed');
});
