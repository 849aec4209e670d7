import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import {
  clickMargin,
  consoleLines,
  debuggerState,
  evaluate,
  lineOfMark,
  marginOf,
  openToDebug,
  variable,
} from './support/debugging';
import { button, editorText, run, summary } from './support/playground';
import { fileRow, fileTree } from './support/projects';
import { logTree } from './support/results';

const FILES = {
  'shop.robot': `*** Settings ***
Resource    sums.resource

*** Test Cases ***
Adding
    [Timeout]    2 s
    VAR    @{prices}    \${2}    \${3}
    \${total} =    Add Up    \${prices}
    Should Be Equal    \${total}    \${5}
    FOR    \${round}    IN RANGE    3
        Log    Round \${round}
    END
`,
  'sums.resource': `*** Keywords ***
Add Up
    [Arguments]    \${numbers}
    \${sum} =    Evaluate    sum($numbers)
    RETURN    \${sum}
`,
};

test('a breakpoint pauses, the keys step, and the timeout waits', async ({ page }) => {
  await openToDebug(page, FILES);
  await clickMargin(page, 8);
  await button(page, 'Debug').click();
  await expect(debuggerState(page)).toHaveText('Paused at a breakpoint shop.robot:8');
  await expect.poll(() => lineOfMark(page, '.line-paused')).toBe('8');
  await expect(variable(page, '@{prices}')).toContainText('[2, 3]');
  await expect(logTree(page)).toContainText('VAR');
  await expect(summary(page)).toContainText('Paused');
  await page.waitForTimeout(2100);

  await page.keyboard.press('F11');
  await expect(debuggerState(page)).toHaveText('Paused sums.resource:4');
  await expect(editorText(page)).toContainText('sum($numbers)');
  const frames = page.getByRole('region', { name: 'Call stack' }).getByRole('button');
  await expect(frames).toHaveText(['sums.Add Up sums.resource:4', 'Adding shop.robot:8']);
  await page.keyboard.press('F10');
  await expect(variable(page, '${sum}')).toContainText('5 new');
  await frames.last().click();
  await expect(variable(page, '@{prices}')).toBeVisible();
  await expect.poll(() => lineOfMark(page, '.line-paused')).toBe('8');
  await page.keyboard.press('Shift+F11');
  await expect(debuggerState(page)).toHaveText('Paused shop.robot:9');
  expect(
    (await new AxeBuilder({ page }).include('[aria-label="Debugger"], [data-paused]').analyze()).violations,
  ).toEqual([]);

  await button(page, 'Continue').click();
  await expect(summary(page)).toContainText('1 passed');
  await expect(page.locator('.line-paused')).toHaveCount(0);
  await run(page);
  await expect(summary(page)).toContainText('1 passed');
});

test('an edited value changes the run, which then pauses at the failure', async ({ page }) => {
  await openToDebug(page, FILES);
  await clickMargin(page, 8);
  await page.keyboard.press('F5');
  await variable(page, '@{prices}').click();
  await variable(page, '[1]').dblclick();
  const field = page.getByRole('textbox', { name: 'New value of [1]' });
  await field.fill('forty');
  await field.press('Enter');
  await expect(page.getByRole('region', { name: 'Variables' })).toContainText('Put text in quotes.');
  await field.fill('4 * 10');
  await field.press('Enter');
  await expect(variable(page, '@{prices}')).toContainText('[2, 40]');
  await page.keyboard.press('F5');
  await expect(debuggerState(page)).toHaveText('Paused at a failure shop.robot:9 42 != 5');

  await evaluate(page, '$total + 1');
  await evaluate(page, 'Add Up    ${prices}');
  await expect(consoleLines(page).locator('[data-kind="value"]')).toHaveText(['43', '42']);
  await button(page, 'Stop').click();
  await expect(summary(page)).toContainText('1 failed');
  await expect(debuggerState(page)).toBeHidden();
});

test('conditions and log points, on a line that has moved', async ({ page }) => {
  await openToDebug(page, FILES);
  await clickMargin(page, 10, 'right');
  await page.getByLabel('Log message').fill('Now <b>${round}</b>');
  await button(page, 'Save').click();
  await clickMargin(page, 11, 'right');
  await page.getByLabel('Condition').fill('$round == 1');
  await page.keyboard.press('Enter');
  await editorText(page).click();
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.press('Enter');
  await expect.poll(() => lineOfMark(page, '.breakpoint-conditional')).toBe('12');

  await button(page, 'Debug').click();
  await expect(debuggerState(page)).toContainText('shop.robot:12');
  await expect(variable(page, '${round}')).toHaveText('${round} 1');
  await expect(consoleLines(page).locator('[data-kind]')).toHaveText(['Now <b>0</b>', 'Now <b>1</b>']);
});

test('a breakpoint follows its file to another name, and outlasts a reload', async ({ page }) => {
  await openToDebug(page, FILES);
  await clickMargin(page, 11, 'right');
  await page.getByLabel('Condition').fill('$round == 2');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();
  await fileTree(page).press('F2');
  await page.getByRole('textbox', { name: 'File name' }).fill('till.robot');
  await page.keyboard.press('Enter');
  await expect(fileRow(page, 'till.robot')).toBeVisible();
  await page.reload();
  await button(page, 'Debug').click();
  await expect(debuggerState(page)).toHaveText('Paused at a breakpoint till.robot:11');
  await expect(variable(page, '${round}')).toHaveText('${round} 2');
});

test('a loop without end can be paused, and given a breakpoint on the way', async ({ page }) => {
  await openToDebug(page, {
    'a.robot': '*** Test Cases ***\nSpin\n    WHILE    True    limit=NONE\n        Sleep    5 ms\n    END\n',
  });
  await button(page, 'Debug').click();
  await button(page, 'Pause').click();
  await expect(debuggerState(page)).toContainText('Paused');
  await button(page, 'Continue').click();
  await clickMargin(page, 4);
  await expect(debuggerState(page)).toHaveText('Paused at a breakpoint a.robot:4');
  await page.keyboard.press('Shift+F5');
  await expect(summary(page)).toContainText('1 failed');
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test('a tap sets a breakpoint, and the line and its variables show together', async ({ page }) => {
    await openToDebug(page, FILES);
    await page.touchscreen.tap(...(await marginOf(page, 9)));
    await button(page, 'Debug').tap();
    await expect(variable(page, '${total}')).toBeInViewport();
    await expect(page.locator('.line-paused')).toBeInViewport();
    await button(page, 'Continue').tap();
    await expect(logTree(page)).toBeVisible();
  });
});

test('the paused line stays in sight when the variables take their room on a phone', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 780 });
  await openToDebug(page, { 'a.robot': `*** Test Cases ***\nT\n${'    No Operation\n'.repeat(16)}    Fail` });
  await button(page, 'Debug').click();
  await expect(page.getByRole('tree', { name: 'Variables' })).toBeVisible();
  await expect(page.locator('.line-numbers', { hasText: /^19$/ })).toBeInViewport({ ratio: 1 });
});
