import { expect, test } from '@playwright/test';
import { lineOfMark, variable } from './support/debugging';
import { button, editorText, openProject, run } from './support/playground';

const SUITE = `*** Settings ***
Library    Collections

*** Test Cases ***
Shopping
    VAR    \${pin: Secret}    %{PIN=73\${EMPTY}91}
    VAR    @{basket}    tea
    Append To List    \${basket}    milk
    IF    False    Fail
    Remove From List    \${basket}    0
    Should Be Empty    \${basket}
`;

test('each step has its own variables, and the editor follows', async ({ page }) => {
  await openProject(page, { 'shop.robot': SUITE });
  await expect(editorText(page)).toBeVisible();
  await run(page);
  const basket = variable(page, '@{basket}');
  const markedLine = () => lineOfMark(page, '.view-overlays [class*="revealed"]');
  await expect(basket).toHaveText("@{basket} ['milk'] 1 item");
  await expect(variable(page, '${pin}')).toHaveText('${pin} Secret(value=<secret>)');

  await button(page, 'Step backwards').click();
  await expect(basket).toContainText("['milk'] was ['tea', 'milk']");
  await expect.poll(markedLine).toBe('10');
  await page.keyboard.press('Shift+F7');
  await expect(basket).toContainText("['tea', 'milk'] was ['tea']");
  await expect.poll(markedLine).toBe('8');
  await basket.click();
  await expect(variable(page, '[1]')).toHaveText("[1] 'milk' new");
  await page.keyboard.press('Shift+F7');
  await expect(basket).toContainText("['tea'] new");
  await button(page, 'Step forwards').click();
  await expect.poll(markedLine).toBe('8');

  await page.getByRole('slider', { name: 'Moment of the run' }).press('End');
  await expect(basket).toBeVisible();
  await expect.poll(markedLine).toBe('11');
});

test('it says what it has left out of a long list', async ({ page }) => {
  await openProject(page, {
    'a.robot': '*** Test Cases ***\nT\n    VAR    ${l}    ${{list(range(1000))}}\n    Fail\n',
  });
  await run(page);
  await variable(page, '@{l}').click();
  const tree = page.getByRole('tree', { name: 'Variables' });
  for (let pages = 0; pages < 9; pages++) await tree.press('PageDown');
  await expect(tree).toContainText('800 items not recorded');
});
