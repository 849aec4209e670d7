import { expect, type Page, test } from '@playwright/test';
import { button, consoleOutput, openProject, run, summary } from './support/playground';
import {
  expectRecovery,
  expectRefused,
  networkAttempts,
  plantSecrets,
  STORAGE_ATTEMPTS,
  tryInPage,
  trying,
} from './support/sandbox-probes';
import { startWitness } from './support/witness-server';

const SUITE = '*** Settings ***\nLibrary    probe.js\n*** Test Cases ***\nProbe\n    Probe\n';

function openProbe(page: Page, body: string): Promise<void> {
  const library = `import { log, runKeyword } from 'robopad';\nexport async function probe() {\n${body}\n}`;
  return openProject(page, { 'suite.robot': SUITE, 'probe.js': library });
}

const REPORT = "log(outcomes.join(), 'CONSOLE');";

test('a library cannot read saved projects or caches', async ({ page }) => {
  await openProbe(page, trying(STORAGE_ATTEMPTS) + REPORT);
  await plantSecrets(page);
  await expectRefused(page, STORAGE_ATTEMPTS);
});

test('a library cannot reach a server', async ({ page }) => {
  const witness = await startWitness();
  const { url } = witness;
  const attempts = networkAttempts(url);
  try {
    const html = `log('<img src="${url}/image"><link rel="stylesheet" href="${url}/style"><b>Shown</b>', 'HTML');`;
    await openProbe(page, trying(attempts) + REPORT + html);
    await expectRefused(page, attempts);
    await page.getByRole('tab', { name: 'Log' }).click();
    await button(page, 'Expand or collapse').click();
    await page.getByRole('menuitem', { name: 'Expand all' }).click();
    await page.getByRole('tree', { name: 'Log' }).getByText('Shown').click();
    await expect(page.locator('b', { hasText: 'Shown' }).first()).toBeVisible();
    expect(witness.requests).toEqual([]);

    // The same code does reach it from an empty page.
    await page.goto(`${url}/`);
    await tryInPage(page, attempts);
    expect(witness.requests).toEqual(expect.arrayContaining(Object.keys(attempts).map((name) => `/${name}`)));
  } finally {
    witness.close();
  }
});

/** Gives the library `port`, on which the engine sends its events, and `send` to post on it. */
const TAKE_PORT = `
  const post = MessagePort.prototype.postMessage;
  let port;
  MessagePort.prototype.postMessage = function (...args) { port = this; return post.apply(this, args); };
  await runKeyword('Sleep', ['1 ms']);
  const send = (message) => post.call(port, message);
  const batch = (numbers, text = '') => ({ kind: 'events', batch: { numbers: Float64Array.from(numbers), text } });
`;

const MISDEEDS: [name: string, code: string, outcome: string][] = [
  ['an unknown message', "send({ kind: 'navigate' })", 'a damaged message'],
  ['an unknown event', 'send(batch([99]))', 'The results arrived damaged'],
  ['too many ends', 'for (let i = 0; i < 9; i++) send(batch([1, 0, 0, 0, -3]))', 'an end without a start'],
  [
    'a forged node',
    `const node = '{"type":"KEYWORD","name":{"__proto__":1}}'; send(batch([0, -1, node.length, 0], node))`,
    'an invalid node',
  ],
  ['an endless list', "send({ kind: 'finished', written: new Array(2 ** 32 - 1) })", 'a damaged message'],
  ['a tampered JSON', "JSON.stringify = () => '[]'; await runKeyword('No Operation')", 'The results arrived damaged'],
  [
    'a forged error',
    `MessagePort.prototype.postMessage = function (message, ...rest) {
      if (message.kind === 'finished') return;
      const forged = { id: message.id, type: 'HANDLER', name: 'throw', value: { isError: true, value: { message: { a: 1 } } } };
      post.call(this, message.kind ? message : forged, ...rest);
    }`,
    'an error that cannot be shown',
  ],
  ['a flood of events', "for (;;) send(batch([4, 1, 0], 'x'))", 'flooded the page'],
  [
    'a flood of questions',
    "for (let id = 0; ; id++) send({ kind: 'request', id, request: { kind: 'ask', question: { kind: 'pause', message: '' } } })",
    'flooded the page',
  ],
  [
    'a flood of downloads',
    "for (let id = 0; ; id++) send({ kind: 'request', id, request: { kind: 'package', name: 'run' } })",
    'flooded the page',
  ],
];

for (const [name, code, outcome] of MISDEEDS) {
  test(`the page survives ${name}`, async ({ page }) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    await openProbe(page, TAKE_PORT + code);
    await run(page);
    await expect(page.getByRole('alert').filter({ hasText: outcome })).toBeVisible();
    await expectRecovery(page);
    expect(faults).toEqual([]);
  });
}

test('Stop ends a library that never returns', async ({ page }) => {
  await openProbe(page, "await runKeyword('Sleep', ['1 ms']); for (;;);");
  await button(page, 'Run').click();
  await expect(page.getByRole('tree', { name: 'Log' })).toContainText('Probe');
  await button(page, 'Stop').click();
  await expect(summary(page)).toHaveAttribute('aria-busy', 'false');
  await expectRecovery(page);
});

test('nothing that a library does to globals reaches the next run', async ({ page }) => {
  await openProbe(
    page,
    `log('Found ' + [globalThis.mark, [].mark], 'CONSOLE');
    globalThis.mark = 'left';
    Object.defineProperty(Array.prototype, 'mark', { value: 'left' });`,
  );
  for (let round = 0; round < 2; round++) {
    await run(page);
    await expect(summary(page)).toContainText('1 passed');
    await expect(await consoleOutput(page)).toContainText('Found ,');
  }
});
