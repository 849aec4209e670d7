import { expect, test } from '@playwright/test';
import { consoleLines, consolePrompt, evaluate } from './support/debugging';
import { button, editorText, openProject, run, summary } from './support/playground';

const FILES = {
  'greet.robot': `*** Test Cases ***
Existing
    No Operation

*** Keywords ***
Greet
    [Arguments]    \${name}
    RETURN    Hello, \${name}
`,
};

test('it keeps its state across runs, and what passed becomes a test', async ({ page }) => {
  await openProject(page, FILES);
  await evaluate(page, '${words} =    Greet    Ada');
  await run(page);
  await evaluate(page, 'Fail    Left out');
  await evaluate(page, 'Library    String');
  await evaluate(page, 'Convert To Upper Case    ${words}');
  await expect(consoleLines(page).locator('[data-kind="error"]')).toHaveText('Left out');
  await expect(consoleLines(page).locator('[data-kind="value"]')).toHaveText("'HELLO, ADA'");

  await button(page, 'Turn into a test').click();
  await expect(editorText(page)).toContainText('From The Console');
  await run(page);
  await expect(summary(page)).toContainText('2 passed');

  await button(page, 'Start afresh').click();
  await evaluate(page, '${words}');
  await expect(consoleLines(page)).toContainText("Variable '${words}' not found.");
});

test('it completes, remembers, and waits for the END of a block', async ({ page }) => {
  await openProject(page, FILES);
  await evaluate(page, 'VAR    ${friend}    Ada');
  const suggestions = page.getByRole('listbox', { name: 'Suggestions' }).getByRole('option');
  await page.keyboard.type('gree');
  await expect(suggestions.first()).toContainText('Greet');
  await page.keyboard.press('Tab');
  await page.keyboard.type('    ${fr');
  await suggestions.filter({ hasText: '${friend}' }).click();
  await page.keyboard.press('Enter');
  await expect(consoleLines(page)).toContainText("'Hello, Ada'");

  await page.keyboard.press('ArrowUp');
  await expect(consolePrompt(page)).toHaveValue('Greet    ${friend}');
  await page.keyboard.press('ArrowUp');
  await expect(consolePrompt(page)).toHaveValue('VAR    ${friend}    Ada');

  await consolePrompt(page).fill('');
  await page.keyboard.type('FOR    ${i}    IN    x    y\nLog    got ${i}\nEND\n');
  await expect(consoleLines(page)).toContainText('got y');
});

test('a long wait can be interrupted without losing anything', async ({ page }) => {
  await openProject(page, FILES);
  await evaluate(page, 'VAR    ${kept}    still here');
  await consolePrompt(page).fill('Run Keywords    Log    Dozing    AND    Sleep    1 hour');
  await page.keyboard.press('Enter');
  await expect(consoleLines(page).locator('[data-kind="message"]').last()).toHaveText('Dozing');
  await button(page, 'Interrupt').click();
  await evaluate(page, '${kept}');
  await expect(consoleLines(page).locator('[data-kind="value"]')).toHaveText("'still here'");
});
