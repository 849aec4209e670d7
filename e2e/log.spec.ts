import AxeBuilder from '@axe-core/playwright';
import { expect, test as it } from '@playwright/test';
import { failing, keyword, loop, message, shop, suite, test } from '../src/ui/log/fixtures/results';
import { button } from './support/playground';
import {
  chooseFiles,
  chooseFromMenu,
  details,
  logRows,
  logTree,
  openResult,
  outputOf,
  selectedRow,
} from './support/results';

const searchBox = (page) => page.getByRole('searchbox', { name: 'Search the log' });
const only = (...steps) => suite('S', [test('T', steps)]);

it('opens the first failure, with its details and a diff', async ({ page }) => {
  await openResult(page, shop());
  await expect(selectedRow(page)).toContainText('Should Be Equal');
  await expect(logRows(page, /^FAIL/)).toContainText('12.05 != 12.50');
  await expect(details(page).getByRole('list', { name: 'Path' }).getByRole('button')).toHaveText([
    'Shop',
    'Cart',
    'Pay',
    'IF',
  ]);
  await expect(details(page).getByRole('cell')).toHaveText(['${paid}', '12.50']);
  await expect(details(page).locator('del, ins')).toHaveCount(2);
  expect((await new AxeBuilder({ page }).include('[aria-label="Results"]').analyze()).violations).toEqual([]);
});

it('searches collapsed rows, forwards and backwards', async ({ page }) => {
  await openResult(page, shop());
  await expect(logRows(page, 'Added tea')).toHaveCount(0);
  await searchBox(page).fill('ed TEA');
  await expect(selectedRow(page)).toContainText('Added tea');
  await expect.poll(() => page.evaluate(() => CSS.highlights.get('log-match')?.size)).toBe(2);

  await searchBox(page).fill('tea');
  await expect(page.getByText('1 of 4')).toBeVisible();
  await searchBox(page).press('Enter');
  await expect(selectedRow(page)).toContainText('Add Item');
  await searchBox(page).press('Shift+Enter');
  await button(page, 'Previous match').click();
  await expect(page.getByText('4 of 4')).toBeVisible();

  await button(page, 'Failures only').click();
  await expect(page.getByText('The filters hide 3 matching rows.')).toBeVisible();
  await searchBox(page).fill('coffee');
  await expect(page.getByText('No matches')).toBeVisible();
});

it('searches with a regular expression, and survives a bad one', async ({ page }) => {
  await openResult(page, only(keyword('K', [message(`${'a'.repeat(60)}!`), message('order 4711')])));
  await button(page, 'Regular expression').click();
  const problem = page.getByRole('region', { name: 'Results' }).getByRole('alert');
  await searchBox(page).fill('(a');
  await expect(problem).toHaveText('Invalid regular expression: Unterminated group.');
  await searchBox(page).fill('(a+)+$');
  await expect(problem).toContainText('takes too long');
  await searchBox(page).fill('\\d{4}$');
  await expect(selectedRow(page)).toContainText('order 4711');
});

it('filters by status, level and tag, and hides what did not run', async ({ page }) => {
  await openResult(page, shop());
  await chooseFromMenu(page, 'Expand or collapse', 'Expand all');
  await button(page, 'Close details').click();
  await button(page, 'Filters').click();
  await expect(logRows(page, /sku 7|Pay Cash|Print Receipt/)).toHaveCount(3);
  await page.getByLabel('Log level').selectOption('INFO');
  await page.getByLabel('Hide NOT RUN').check();
  await expect(logRows(page, /sku 7|Pay Cash|Print Receipt/)).toHaveCount(0);

  const tests = logTree(page).locator('[aria-level="3"]');
  await page.getByLabel('Tag pattern').fill('smoke');
  await expect(tests).toHaveText([/^Add/, /^Pay/]);
  await page.getByLabel('Status', { exact: true }).selectOption('PASS');
  await expect(tests).toHaveText([/^Add/]);
});

it('works from the keyboard', async ({ page }) => {
  await openResult(page, shop());
  await logTree(page).focus();
  const press = async (keys, text) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
    await expect(selectedRow(page)).toHaveText(text);
  };
  await press('ArrowLeft ArrowLeft', /^IF/);
  await press('Home', /^Execution errors/);
  await press('End ArrowRight ArrowRight', /^Warn/);
  await expect(selectedRow(page)).toHaveAttribute('aria-level', '4');
  await expect(logTree(page)).toHaveAttribute('aria-activedescendant', await selectedRow(page).getAttribute('id'));
  await press('Space End', /Low on tea/);
  await press('F8', /^Should Be Equal/);
  await press('ArrowUp ArrowUp ArrowUp * ArrowDown ArrowDown ArrowDown', /Added tea/);
  await page.keyboard.press('/');
  await expect(searchBox(page)).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(logTree(page)).toBeFocused();
});

it('shows a long loop in ranges, and scrolls by the pixel when the scroll bar has to be scaled', async ({ page }) => {
  const body = (index) => [
    index === 1233 ? failing('Check', 'Bad round') : message('a'),
    ...Array(99).fill(message('b')),
  ];
  await openResult(page, suite('S', [test('T', [loop(3000, body), keyword('The End')])]));
  await expect(selectedRow(page)).toContainText('Check');
  await expect(selectedRow(page)).toBeInViewport();
  await expect(logRows(page, 'Round 1,234')).toBeVisible();
  await logTree(page).press('Home');
  await expect(logRows(page, 'Rounds 1 to 100')).toHaveAttribute('aria-expanded', 'false');

  await chooseFromMenu(page, 'Expand or collapse', 'Expand all');
  await logTree(page).evaluate((tree) => tree.scrollTo(0, tree.scrollHeight));
  await expect(logRows(page, 'The End')).toBeInViewport({ ratio: 1 });
  expect(await logRows(page).count()).toBeLessThan(100);
  const before = await logRows(page, 'The End').boundingBox();
  await logTree(page).hover();
  await page.mouse.wheel(0, -48);
  await expect.poll(async () => Math.round((await logRows(page, 'The End').boundingBox()).y - before.y)).toBe(48);
});

it('shows HTML messages without running or loading anything', async ({ page }) => {
  const html = `<b style="color: red; position: fixed; background-image: url(pixel-1.png)">bold</b>
    <img src="pixel-2.png" onerror="document.title = 'ran'"><script>document.title = 'ran'</script>
    <style>body { display: none }</style><video poster="pixel-3.png"></video><table background="pixel-4.png"></table>
    <a href="javascript:void 0">link</a><img alt="dot" src="data:image/gif;base64,R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs=">`;
  const requests = [];
  page.on('request', (request) => request.url().includes('pixel') && requests.push(request.url()));
  await openResult(page, only(keyword('K', [message(html, 'INFO', true), message('<i>text</i>')])));
  await expect(logTree(page).locator('b')).toHaveAttribute('style', 'color: red;');
  await expect(logTree(page).getByRole('img', { name: 'dot' })).toBeAttached();
  await expect(logTree(page)).toContainText('[Image not loaded: pixel-2.png]');
  await expect(logTree(page)).toContainText('<i>text</i>');
  await expect(logTree(page).locator('script, style, video, [onerror], [background], a[href]')).toHaveCount(0);
  expect([requests, await page.title()]).toEqual([[], expect.stringContaining('Robopad')]);
});

it('copies a row as text, and as a link that leads back to it', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
  await openResult(page, shop());
  await logRows(page, /^Count/).click();
  await button(page, 'Copy as text').click();
  await expect.poll(clipboard).toContain('[SKIP] TEST    Count    (2 ms)\n  Message: Closed\n  [PASS] Warn');
  await button(page, 'Copy link to this row').click();
  await expect.poll(clipboard).toMatch(/\?row=s1-s2-t1$/);
  await page.goto(await clipboard());
  await chooseFiles(page, 'Open outputs', [outputOf(shop())]);
  await expect(selectedRow(page)).toHaveText(/^Count/);
});
