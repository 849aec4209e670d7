import { expect, type Page, test } from '@playwright/test';
import { button, consoleOutput, openProject, run, summary } from './support/playground';
import { chooseFromMenu, logTree } from './support/results';
import {
  COMMON_MISDEEDS,
  expectNoRequests,
  expectRecovery,
  expectRefused,
  expectSurvival,
  type Misdeed,
  plantSecrets,
  STORAGE_ATTEMPTS,
  TAKE_PORT,
  trying,
} from './support/sandbox-probes';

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
  await expectNoRequests(page, async (attempts, url) => {
    const html = `log('<img src="${url}/image"><link rel="stylesheet" href="${url}/style"><b>Shown</b>', 'HTML');`;
    await openProbe(page, trying(attempts) + REPORT + html);
    await expectRefused(page, attempts);
    await page.getByRole('tab', { name: 'Log' }).click();
    await chooseFromMenu(page, 'Expand or collapse', 'Expand all');
    await logTree(page).getByText('Shown').click();
    await expect(page.locator('b', { hasText: 'Shown' }).first()).toBeVisible();
  });
});

const MISDEEDS: Misdeed[] = [
  ...COMMON_MISDEEDS,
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
    await openProbe(page, `${TAKE_PORT} await runKeyword('Sleep', ['1 ms']); ${code}`);
    await expectSurvival(page, outcome);
  });
}

test('Stop ends a library that never returns', async ({ page }) => {
  await openProbe(page, "await runKeyword('Sleep', ['1 ms']); for (;;);");
  await button(page, 'Run').click();
  await expect(logTree(page)).toContainText('Probe');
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
