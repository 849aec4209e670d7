import { expect, test } from '@playwright/test';
import { button, editorText, linkTo, run, summary, typeAtEnd } from './support/playground';
import { chooseFromMenu } from './support/results';
import { sharedLink } from './support/sharing';

// To the browser this name is another computer, over plain HTTP.
const HOST = 'classroom.test';

test.use({
  launchOptions: {
    executablePath: process.env.CHROMIUM_PATH,
    args: [`--host-resolver-rules=MAP ${HOST} 127.0.0.1`, '--no-proxy-server'],
  },
  baseURL: process.env.ROBOPAD_TEST_URL?.replace('127.0.0.1', HOST),
});

test('without a secure context, a project is saved, run, shared, copied and opened', async ({ page, browser }) => {
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto('./');
  expect(await page.evaluate(() => isSecureContext)).toBe(false);
  await typeAtEnd(page, '# mine');
  await page.reload();
  await run(page);
  await expect(summary(page)).toContainText('3 tests, 2 passed, 1 failed');

  const link = await sharedLink(page);
  await expect(page.getByText('This address works only on your computer.')).toBeHidden();
  await button(page, 'Copy link').click();
  await expect(page.getByText('Link copied.')).toBeVisible();
  await expect(button(page, 'Copy link')).toBeFocused();
  await button(page, 'Close').click();
  await page.getByRole('textbox', { name: 'Project name' }).clear();
  await page.keyboard.press('ControlOrMeta+v');
  await expect(page.getByRole('textbox', { name: 'Project name' })).toHaveValue(link);

  await chooseFromMenu(page, 'More', 'Work offline');
  await expect(page.getByText('only from an https address or from localhost')).toBeVisible();
  expect(faults).toEqual([]);

  const pupil = await browser.newPage();
  await pupil.goto(link);
  await expect(editorText(pupil)).toContainText('# mine');
  await pupil.close();
});

test('without a secure context, Python and JavaScript libraries run', async ({ page }) => {
  const suite =
    '*** Settings ***\nLibrary    ids.py\nLibrary    echo.js\n*** Test Cases ***\nBoth\n    New Id\n    Echo\n';
  const libraries = {
    'ids.py': 'import uuid\ndef new_id(): return uuid.uuid4()\n',
    'echo.js': 'export function echo() {}',
  };
  await page.goto(linkTo({ 'suite.robot': suite, ...libraries }));
  await button(page, 'Run').click();
  await expect(summary(page)).toContainText('1 test, 1 passed', { timeout: 90_000 });
});
