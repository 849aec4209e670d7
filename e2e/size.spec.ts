import { expect, test } from '@playwright/test';
import { editorText, run } from './support/playground';

const BUDGET_BYTES = 1_400_000;

test('the first result takes less than the budget to download', async ({ page }) => {
  await page.goto('./');
  await expect(editorText(page)).toBeVisible();
  await run(page);
  await expect(page.getByRole('tree', { name: 'Log' })).toContainText('10 != 8');
  const bytes = await page.evaluate(() =>
    performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0),
  );
  // The lower bound shows that the sizes were really counted.
  expect(bytes).toBeGreaterThan(BUDGET_BYTES / 3);
  expect(bytes).toBeLessThan(BUDGET_BYTES);
});
