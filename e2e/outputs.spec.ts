import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test as it } from '@playwright/test';
import { gzipSync, zipSync } from 'fflate';
import { keyword, message, shop, suite, test } from '../src/ui/log/fixtures/results';
import { button, summary } from './support/playground';
import {
  chooseFiles,
  downloadResult,
  fileOf,
  logRows,
  logTree,
  openResult,
  outputOf,
  selectedRow,
} from './support/results';

const SHOP = '3 tests, 1 passed, 1 failed, 1 skipped';
const xml = outputOf(shop()).buffer;
const open = (page, ...files) => chooseFiles(page, 'Open outputs', files);

it('opens JSON, gzipped and zipped outputs', async ({ page }) => {
  await page.goto('./');
  for (const file of [
    outputOf(shop(), 'a.json'),
    fileOf('b.xml.gz', gzipSync(xml)),
    fileOf('c.zip', zipSync({ 'out/output.xml': xml })),
  ]) {
    await open(page, file);
    await expect(summary(page)).toContainText(SHOP + file.name);
  }
});

it('opens a dropped output', async ({ page }) => {
  await page.goto('./');
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'dropped.xml'));
    return transfer;
  }, xml.toString());
  await page.getByText('No log yet').dispatchEvent('dragover', { dataTransfer });
  await expect(page.getByText('Drop to open')).toBeVisible();
  await page.getByText('No log yet').dispatchEvent('drop', { dataTransfer });
  await expect(summary(page)).toContainText(SHOP);
});

it('shows what a truncated file holds, and keeps it when the next file is no output', async ({ page }) => {
  await page.goto('./');
  await open(page, fileOf('cut.xml', xml.subarray(0, xml.indexOf('Print Receipt'))));
  await expect(page.getByText('cut.xml: The file ends too early')).toBeVisible();
  await expect(logRows(page, /^Add/)).toBeVisible();
  await open(page, fileOf('log.html', '<!DOCTYPE html><html></html>'));
  await expect(page.getByText(/^log.html could not be opened. .*HTML/)).toBeVisible();
  await expect(logRows(page, /^Add/)).toBeVisible();
});

it('cancels opening', async ({ page }) => {
  await openResult(page, shop());
  // The worker's script never arrives, so the job lasts for as long as the test needs.
  await page.route('**/assets/outputs-*.js', () => {});
  await open(page, outputOf(suite('Other', [test('T')])));
  await expect(page.getByRole('progressbar', { name: 'Opening output.xml' })).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(page.getByRole('progressbar', { name: 'Opening output.xml' })).toBeHidden();
  await expect(summary(page)).toContainText(SHOP);
});

it('combines and merges, in the order that the user gives', async ({ page }) => {
  const rerun = outputOf(suite('Shop', [suite('Cart', [test('Pay')])]), 'rerun.xml');
  await page.goto('./');
  await open(page, outputOf(shop()), rerun);
  await button(page, 'Open').click();
  await expect(summary(page)).toContainText('4 tests, 2 passed, 1 failed, 1 skipped');
  await open(page, rerun, outputOf(shop()));
  await button(page, 'Move output.xml up').click();
  await page.getByRole('radio', { name: 'Merge' }).check();
  await button(page, 'Open').click();
  await expect(summary(page)).toContainText('3 tests, 2 passed, 0 failed, 1 skipped');
});

it('downloads outputs that open again, and xUnit', async ({ page }, info) => {
  await openResult(page, shop());
  for (const name of ['output.xml', 'output.json']) {
    await chooseFiles(page, 'Open outputs', await downloadResult(page, name, info.outputPath(`saved-${name}`)));
    await expect(summary(page)).toContainText(`${SHOP}saved-${name}`);
  }
  const xunit = readFileSync(await downloadResult(page, 'xunit.xml', info.outputPath('xunit.xml')), 'utf8');
  expect(xunit).toContain('<testsuite name="Shop" tests="3" errors="0" failures="1" skipped="1"');
});

it('exports a log and a report that work from disk', async ({ page }, info) => {
  await openResult(page, shop());
  const log = pathToFileURL(await downloadResult(page, 'log.html', info.outputPath('log.html'))).href;
  const report = pathToFileURL(await downloadResult(page, 'report.html', info.outputPath('report.html'))).href;
  await page.goto('about:blank');
  const fetched = [];
  page.on('request', (request) => request.url().startsWith('blob:') || fetched.push(request.url()));

  await page.goto(`${log}#s1-s2-t1`);
  await expect(page).toHaveTitle('Shop Log');
  await expect(page.getByText(SHOP)).toBeVisible();
  await expect(selectedRow(page)).toHaveText(/^Count/);
  await button(page, 'Regular expression').click();
  await page.getByRole('searchbox').fill('sku \\d');
  await expect(selectedRow(page)).toContainText('sku 7');

  await page.goto(report);
  await page.getByRole('region', { name: 'Failures' }).getByRole('button').click();
  await expect(selectedRow(page)).toHaveText(/^Should Be Equal/);
  expect(fetched).toEqual([log, report]);
});

it('shows the screenshots that lie beside an exported log', async ({ page }, info) => {
  await openResult(
    page,
    suite('S', [test('T', [keyword('K', [message('<img alt="shot" src="shot.svg">', 'INFO', true)])])]),
  );
  writeFileSync(info.outputPath('shot.svg'), '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30"/>');
  await page.goto(pathToFileURL(await downloadResult(page, 'log.html', info.outputPath('log.html'))).href);
  await expect(logTree(page).getByRole('img', { name: 'shot' })).toHaveJSProperty('naturalWidth', 40);
});
