import { fileURLToPath } from 'node:url';
import { expect, test } from '@playwright/test';
import { editorText, run, summary } from '../e2e/support/playground';

test("takes the README's screenshot", async ({ page }) => {
  await page.goto('./');
  await expect(editorText(page)).toContainText('The Fifth Cup Is Free');
  await run(page);
  await expect(summary(page)).toContainText('1 failed');
  await page.getByRole('treeitem').filter({ hasText: 'Should Be Equal' }).first().click();
  await page.mouse.move(0, 0);
  await page.screenshot({
    path: fileURLToPath(new URL('../docs/screenshot.png', import.meta.url)),
    animations: 'disabled',
  });
});
