import { expect, test } from '@playwright/test';
import { button, openProject, run, summary } from './support/playground';
import { details, logRows, logTree, selectedRow } from './support/results';

const suite = (body) => ({ 'tests.robot': `*** Test Cases ***\n${body}` });

test('follows a run until the user scrolls away, and again when asked', async ({ page }) => {
  await openProject(
    page,
    suite(
      `Endless\n${'    No Operation\n'.repeat(60)}    WHILE    True    limit=NONE\n        Sleep    50ms\n    END\n`,
    ),
  );
  await button(page, 'Run').click();
  const running = logRows(page, /^Round \d/).filter({ has: page.getByRole('img', { name: 'Running' }) });
  await expect(running).toBeInViewport();
  await logTree(page).evaluate((tree) => tree.scrollTo(0, 0));
  await expect(button(page, 'Follow')).toBeVisible();

  const height = () => logTree(page).evaluate((tree) => tree.scrollHeight);
  const before = await height();
  await expect.poll(height).toBeGreaterThan(before + 200);
  await expect(logRows(page, /^Endless/)).toBeInViewport();

  await button(page, 'Follow').click();
  await expect(running).toBeInViewport();
  await button(page, 'Stop').click();
  await expect(summary(page)).toContainText('1 failed');
});

test('explains a failed comparison with its source, its values and a diff', async ({ page }) => {
  await openProject(
    page,
    suite("Lists\n    VAR    @{got}    tea    cake\n    Should Be Equal    ${got}    ${{['tea', 'pie']}}\n"),
  );
  await run(page);
  await expect(selectedRow(page)).toContainText('Should Be Equal');
  await expect(details(page).getByRole('row').nth(1).getByRole('cell')).toHaveText(['${got}', "['tea', 'cake']"]);
  await expect(details(page).locator('del, ins')).toHaveText(['cake', 'pie']);
  await details(page).getByRole('button', { name: 'tests.robot:4' }).click();
  await expect(page.locator('.monaco-editor').first()).toHaveClass(/focused/);
});

test('reruns only what failed', async ({ page }) => {
  await openProject(page, suite('A*\n    Fail\nAB\n    No Operation\n'));
  await run(page);
  await page.getByRole('tab', { name: 'Report' }).click();
  await button(page, 'Rerun failed').click();
  await expect(summary(page)).toContainText('1 test, 0 passed, 1 failed');
});
