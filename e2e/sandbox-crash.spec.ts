import { expect, test } from '@playwright/test';
import { button, openProject, run, summary, typeAtEnd } from './support/playground';
import { logRows } from './support/results';

// Gives the sandbox a process of its own, as Chrome on a computer does and the headless shell does not.
test.use({ launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: ['--site-per-process'] } });

test('a run whose sandbox has crashed ends by itself, and the next one gets a new sandbox', async ({
  page,
  context,
}) => {
  await openProject(page, { 'a.robot': '*** Test Cases ***\nFirst    No Operation\nSecond    Sleep    1000' });
  await button(page, 'Run').click();
  await expect(logRows(page, 'Sleep')).toBeVisible();
  const sandbox = await context.newCDPSession(page.frames()[1]);
  // Playwright gives up a page one of whose frames really crashes. A frame that is held still is just as silent.
  await sandbox.send('Debugger.enable');
  await sandbox.send('Debugger.pause');
  await expect(page.getByRole('alert').filter({ hasText: 'its sandbox crashed' })).toBeVisible();
  await expect(summary(page)).toContainText('2 tests, 1 passed, 1 failed');
  await typeAtEnd(page, ' ms');
  await run(page);
  await expect(summary(page)).toContainText('2 tests, 2 passed');
});
