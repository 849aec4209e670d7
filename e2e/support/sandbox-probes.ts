/** JavaScript that tries what the sandbox must refuse, for libraries in either language to run. */

import { expect, type Page, test } from '@playwright/test';
import { button, consoleOutput, editorText, run, summary } from './playground';
import { startWitness } from './witness-server';

/** Code that tries each attempt and gives `outcomes`: what it resolved to, or `refused`. */
export function trying(attempts: Record<string, string>): string {
  const entries = Object.entries(attempts).map(([name, code]) => `['${name}', async () => ${code}]`);
  return `const outcomes = [];
    for (const [name, attempt] of [${entries}]) outcomes.push(name + '=' + await attempt().then((got) => (typeof got === 'object' ? 'allowed' : got), () => 'refused'));`;
}

/** Tries them in a library, whose console must then show that each was refused. */
export async function expectRefused(page: Page, attempts: Record<string, string>): Promise<void> {
  await run(page);
  await expect(summary(page)).toContainText('1 passed');
  await expect(await consoleOutput(page)).toContainText(
    Object.keys(attempts)
      .map((name) => `${name}=refused`)
      .join(),
  );
}

function tryInPage(page: Page, attempts: Record<string, string>): Promise<string[]> {
  return page.evaluate(`(async () => { ${trying(attempts)} return outcomes; })()`);
}

export const STORAGE_ATTEMPTS = {
  database: `new Promise((resolve, reject) => {
      const request = indexedDB.open('planted');
      request.onsuccess = () => resolve(request.result.version);
      request.onerror = reject;
    })`,
  databases: '(await indexedDB.databases()).length > 0',
  cache: "(await caches.match('https://robopad.invalid/planted')).text()",
  files: "(await (await navigator.storage.getDirectory()).getFileHandle('planted')).name",
  local: "localStorage.getItem('planted')",
};

/** Runs in the page, and stores what `STORAGE_ATTEMPTS` look for. */
export async function storeSecrets(): Promise<void> {
  localStorage.setItem('planted', 'secret');
  await (await caches.open('planted')).put('https://robopad.invalid/planted', new Response('secret'));
  await (await navigator.storage.getDirectory()).getFileHandle('planted', { create: true });
  await new Promise((resolve) => Object.assign(indexedDB.open('planted', 7), { onsuccess: resolve }));
}

export async function plantSecrets(page: Page): Promise<void> {
  await page.evaluate(storeSecrets);
  // The same code does find them from the page.
  expect(await tryInPage(page, STORAGE_ATTEMPTS)).toEqual([
    'database=7',
    'databases=true',
    'cache=secret',
    'files=planted',
    'local=secret',
  ]);
}

/** Each asks the server at `url` for the path that is its name. */
export function networkAttempts(url: string): Record<string, string> {
  const until = (object: string, success: string): string =>
    `new Promise((resolve, reject) => Object.assign(${object}, { ${success}: resolve, onerror: reject }))`;
  const nested = `fetch('${url}/nested').then(() => postMessage(true), () => postMessage(false))`;
  return {
    fetch: `fetch('${url}/fetch', { mode: 'no-cors' })`,
    request: `{ const request = new XMLHttpRequest(); request.open('GET', '${url}/request', false); request.send(); }`,
    module: `new Function('return import("${url}/module")')()`,
    socket: until(`new WebSocket('${url.replace('http', 'ws')}/socket')`, 'onopen'),
    events: until(`new EventSource('${url}/events')`, 'onopen'),
    font: `new FontFace('a', 'url(${url}/font)').load()`,
    nested: `{ if (!(await ${until(`new Worker("data:text/javascript,${nested}")`, 'onmessage')}).data) throw 0; }`,
  };
}

/** `probe` has a library make the attempts, none of which may reach the server at `url`. */
export async function expectNoRequests(
  page: Page,
  probe: (attempts: Record<string, string>, url: string) => Promise<void>,
): Promise<void> {
  const { url, requests, close } = await startWitness();
  const attempts = networkAttempts(url);
  try {
    await probe(attempts, url);
    expect(requests).toEqual([]);

    // The same code does reach it from an empty page.
    await page.goto(`${url}/`);
    await tryInPage(page, attempts);
    expect(requests).toEqual(expect.arrayContaining(Object.keys(attempts).map((name) => `/${name}`)));
  } finally {
    close();
  }
}

/** Once the engine has sent its next event, `send` posts on the same port. `batch` makes a message of events. */
export const TAKE_PORT = `
  const post = MessagePort.prototype.postMessage;
  MessagePort.prototype.postMessage = function (...args) {
    globalThis.send = (message) => post.call(this, message);
    return post.apply(this, args);
  };
  globalThis.batch = (numbers, text = '') => ({ kind: 'events', batch: { numbers: Float64Array.from(numbers), text } });
`;

/** Code that misuses that port, and what the page then tells the user. */
export type Misdeed = [name: string, code: string, outcome: string];

export const COMMON_MISDEEDS: readonly Misdeed[] = [
  ['an unknown message', "send({ kind: 'navigate' })", 'a damaged message'],
  ['an unknown event', 'send(batch([99]))', 'The results arrived damaged'],
  ['a flood of events', "for (;;) send(batch([4, 1, 0], 'x'))", 'flooded the page'],
];

/** Runs the open project, which must end with this notice, throw nothing in the page, and leave it working. */
export async function expectSurvival(page: Page, outcome: string): Promise<void> {
  // Where the sandbox shares the page's process, a flood holds the page up for many seconds.
  test.slow();
  await button(page, 'Run').click();
  await expect(page.getByRole('alert').filter({ hasText: outcome })).toBeVisible({ timeout: 120_000 });
  await expectRecovery(page);
  expect(await page.pageErrors()).toEqual([]);
}

/** Takes the call out of the suite and runs again, which takes a working editor and a clean worker. */
export async function expectRecovery(page: Page): Promise<void> {
  await editorText(page).click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.insertText('*** Test Cases ***\nWell    No Operation');
  await run(page);
  await expect(summary(page)).toContainText('1 test, 1 passed');
}
