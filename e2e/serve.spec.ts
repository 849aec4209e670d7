import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';
import { run, summary } from './support/playground';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));

test('robopad serve serves a working page on loopback until it is interrupted', async ({ page }) => {
  const server = spawn(process.execPath, [CLI, 'serve', '--port', '0']);
  const exit = once(server, 'exit');
  try {
    const [greeting] = await once(server.stdout, 'data');
    await page.goto(/http:\/\/127\.0\.0\.1:\d+\//.exec(String(greeting))[0]);
    await run(page);
    await expect(summary(page)).toContainText('3 tests, 2 passed, 1 failed');
  } finally {
    server.kill('SIGINT');
  }
  expect(await exit).toEqual([0, null]);
});
