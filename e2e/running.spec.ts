import { expect, test } from '@playwright/test';
import { command } from './support/editor';
import { button, consoleOutput, editorText, openProject, run, summary, typeAtEnd } from './support/playground';

test('a newcomer runs the example, mends it and finds it as they left it', async ({ page, baseURL }) => {
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => {
    if (/^http/.test(request.url()) && !request.url().startsWith(baseURL)) faults.push(request.url());
  });
  await page.goto('./');
  await run(page);
  await expect(summary(page)).toContainText('3 tests, 2 passed, 1 failed');
  await expect(page.getByRole('tree', { name: 'Log' })).toContainText('10 != 8');

  await page.getByRole('tab', { name: 'barista.resource' }).click();
  await editorText(page).getByText('== 5').click();
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');
  await page.keyboard.type('4');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect(summary(page)).toContainText('3 tests, 3 passed, 0 failed');
  await expect(await consoleOutput(page)).toContainText(/The Fifth Cup Is Free +\| PASS \|/);

  await page.reload();
  await expect(editorText(page)).toContainText('== 4');
  expect(faults).toEqual([]);
});

test('rows appear while the run goes on, and Stop runs the teardowns', async ({ page }) => {
  await openProject(page, {
    'slow.robot': `*** Test Cases ***
Quick
    No Operation
Slow
    Sleep    1 hour
    [Teardown]    Log To Console    Tidied up
Never
    No Operation
`,
  });
  await button(page, 'Run').click();
  await expect(page.getByRole('treeitem').filter({ hasText: 'Quick' })).toBeVisible();
  await expect(summary(page)).toContainText('1 of 3 done');
  await button(page, 'Stop').click();
  await expect(summary(page)).toContainText('3 tests, 1 passed, 2 failed');
  await expect(await consoleOutput(page)).toContainText('Tidied up');
  await expect(button(page, 'Stop')).toBeDisabled();
});

test('an endless loop leaves the editor working, and stops gracefully', async ({ page }) => {
  await openProject(page, {
    'loop.robot': `*** Test Cases ***
Endless
    WHILE    True    limit=NONE
        Log    Again    level=TRACE
    END
    [Teardown]    Log To Console    Tidied up
`,
  });
  await expect(editorText(page)).toBeVisible();
  await button(page, 'Run').click();
  await typeAtEnd(page, '# ok');
  await expect(editorText(page)).toContainText('# ok');
  await button(page, 'Stop').click();
  await expect(summary(page)).toContainText('1 test, 0 passed, 1 failed');
  await expect(await consoleOutput(page)).toContainText('Tidied up');
});

test('a runaway regular expression is ended by force, with its log kept', async ({ page }) => {
  await openProject(page, {
    'stuck.robot': `*** Test Cases ***
Before
    No Operation
Stuck
    Should Match Regexp    ${'a'.repeat(60)}!    ^(a+)+$
`,
  });
  // The second round shows that a new worker has taken the place of the first.
  for (let round = 0; round < 2; round++) {
    await button(page, 'Run').click();
    await expect(summary(page)).toContainText('1 of 2 done');
    await button(page, 'Stop').click();
    await expect(page.getByRole('region', { name: 'Results' }).getByRole('alert')).toContainText('did not answer Stop');
    await expect(summary(page)).toContainText('2 tests, 1 passed, 1 failed');
    await expect(page.getByRole('tree', { name: 'Log' })).toContainText('Should Match Regexp');
  }
});

test('a project without tests says so', async ({ page }) => {
  await openProject(page, { 'notes.txt': 'Nothing to run.' });
  await run(page);
  await expect(page.getByRole('region', { name: 'Results' }).getByRole('alert')).toContainText(
    "Suite 'Project' contains no tests or tasks.",
  );
});

test('the worker reaches neither storage nor the network', async ({ page, baseURL }) => {
  await page.goto('./');
  await run(page);
  const worker = page.workers().find((candidate) => candidate.url().startsWith('data:'));
  const reach = await worker.evaluate(async (site) => {
    const outcome = async (attempt: () => unknown) => {
      try {
        await attempt();
        return 'reached';
      } catch {
        return 'refused';
      }
    };
    return {
      origin,
      indexedDB: await outcome(() => indexedDB.open('robopad')),
      caches: await outcome(() => caches.keys()),
      fetch: await outcome(() => fetch(`${site}icon.svg`, { mode: 'no-cors' })),
    };
  }, baseURL);
  expect(reach).toEqual({ origin: 'null', indexedDB: 'refused', caches: 'refused', fetch: 'refused' });
});

test('neither the console nor the tabs above it scroll sideways in a narrow pane', async ({ page }) => {
  const overflowOf = (locator) => locator.evaluate((element) => element.scrollWidth - element.clientWidth);
  await page.setViewportSize({ width: 1024, height: 700 });
  await page.goto('./');
  await run(page);
  await command(page, 'Presenter mode');
  await expect(button(page, 'Leave presenter mode')).toBeVisible();
  expect(await overflowOf(await consoleOutput(page))).toBe(0);
  expect(await overflowOf(page.getByRole('tablist', { name: 'Results' }))).toBe(0);
});
