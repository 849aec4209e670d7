import AxeBuilder from '@axe-core/playwright';
import { expect, test as it } from '@playwright/test';
import { shop, suite, test } from '../src/ui/log/fixtures/results';
import { button } from './support/playground';
import { chooseFiles, logTree, openResult, outputOf, selectedRow } from './support/results';

const showReport = (page) => page.getByRole('tab', { name: 'Report' }).click();
const rowsOf = (page, name) => page.getByRole('grid', { name, exact: true }).getByRole('rowgroup').getByRole('row');

it.beforeEach(async ({ page }) => {
  await openResult(page, shop());
  await showReport(page);
});

it('shows totals and a table that sorts and filters', async ({ page }) => {
  await expect(page.getByRole('region', { name: 'Totals' }).getByRole('button')).toHaveText([
    '3 Total',
    '1 Passed',
    '1 Failed',
    '1 Skipped',
  ]);
  await page.getByRole('grid', { name: 'Tests' }).getByRole('button', { name: 'Status' }).click();
  await expect(rowsOf(page, 'Tests')).toHaveText([/^Pay/, /^Count/, /^Add/]);
  await page.getByLabel('Filter tests').fill('smoke');
  await expect(rowsOf(page, 'Tests')).toHaveText([/^Pay/, /^Add/]);
  expect((await new AxeBuilder({ page }).include('[aria-label="Results"]').analyze()).violations).toEqual([]);
});

it('leads from each part to the log', async ({ page }) => {
  const follow = async (target, text) => {
    await target.click();
    await expect(selectedRow(page)).toHaveText(text);
    await expect(logTree(page)).toBeFocused();
    await showReport(page);
  };
  await follow(rowsOf(page, 'Tests').first(), /^Add/);
  await follow(page.getByRole('region', { name: 'Failures' }).getByRole('button'), /^Should Be Equal/);
  await follow(rowsOf(page, 'Statistics by suite').last(), /^Stock/);
  await follow(rowsOf(page, 'Slowest keywords').filter({ hasText: 'Warn' }), /^Warn/);
  await follow(page.getByRole('region', { name: 'Timeline' }).getByRole('button', { name: 'Add Item' }), /^Add Item/);
  await rowsOf(page, 'Statistics by tag').filter({ hasText: 'slow' }).click();
  await expect(logTree(page).locator('[aria-level="3"]')).toHaveText([/^Count/]);
});

it('zooms the timeline', async ({ page }) => {
  const bar = page.getByRole('region', { name: 'Timeline' }).getByRole('button', { name: 'Pay', exact: true });
  const { width } = await bar.boundingBox();
  await button(page, 'Zoom in').click();
  await expect.poll(async () => Math.round((await bar.boundingBox()).width / width)).toBe(2);
});

it('compares with another output, and with the previous result', async ({ page }) => {
  const other = suite('Shop', [suite('Cart', [test('Add', [], { status: 'FAIL' }), test('Pay'), test('Wrap')])]);
  await chooseFiles(page, 'Compare with…', [outputOf(other, 'monday.json')]);
  await expect(page.getByText('since monday.json: 1 newly failed, 1 fixed, 1 added, 1 removed')).toBeVisible();
  await expect(rowsOf(page, 'Changes')).toHaveText([/^Newly failedPay/, /^FixedAdd/, /^AddedCount/, /^RemovedWrap/]);
  await chooseFiles(page, 'Open outputs', [outputOf(shop(), 'again.xml')]);
  await expect(page.getByText('since output.xml: none')).toBeVisible();
});
