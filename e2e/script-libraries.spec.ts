import { expect, type Page, test } from '@playwright/test';
import { editorText, openProject, run, summary, typeAtEnd } from './support/playground';

const FILES = {
  'shop.robot': `*** Settings ***
Library    shop.ts    10

*** Test Cases ***
Tax Is Added
    Add Item    tea    price=5
    \${total} =    Pay
    Should Be Equal    \${total}    \${5.5}

Nothing Is Free
    Add Item    air    0
`,
  'shop.ts': `import { runKeyword } from 'robopad';
import { withTax } from './tax';

export default class Shop {
  private sum = 0;

  constructor(private rate: number) {}

  /** Puts one item in the cart. */
  addItem(name: string, price = 1) {
    if (price <= 0) throw new RangeError(\`No price for \${name}.\`);
    this.sum += price;
  }

  async pay() {
    await runKeyword('Log', ['Paying']);
    return withTax(this.sum, this.rate);
  }
}
`,
  'tax.js': 'export const withTax = (sum, rate) => sum + (sum * rate) / 100;',
};

function suggestions(page: Page) {
  return page.locator('.suggest-widget.visible');
}

test('a TypeScript library runs, and its error shows the line', async ({ page }) => {
  await openProject(page, FILES);
  await run(page);
  await expect(summary(page)).toContainText('2 tests, 1 passed, 1 failed');
  await expect(page.getByRole('tree', { name: 'Log' })).toContainText('RangeError: No price for air.');
  await expect(page.getByText('File "/project/shop.ts", line 11, in addItem').first()).toBeVisible();
});

test('Python and TypeScript keywords are completed before any run', async ({ page }) => {
  await openProject(page, {
    ...FILES,
    'shop.robot': '*** Settings ***\nLibrary    shop.ts    10\nLibrary    stock.py\n*** Test Cases ***\nTest\n    ',
    'stock.py': 'def add_to_stock(count: int):\n    pass\n',
  });
  await typeAtEnd(page, 'Add');
  await page.keyboard.press('Control+Space');
  await expect(suggestions(page)).toContainText('Add Item');
  await expect(suggestions(page)).toContainText('Add To Stock');
});

test('keywords that are made at run time are completed after a run', async ({ page }) => {
  await openProject(page, {
    'lights.robot': '*** Settings ***\nLibrary    lights.js\n*** Test Cases ***\nTest\n    Dim Hall\n    ',
    'lights.js': `import { keyword } from 'robopad';
      export const all = ['Hall', 'Porch'].map((room) => keyword({ name: 'Dim ' + room, run() {} }));`,
  });
  await expect(editorText(page)).toContainText('Dim Hall');
  await run(page);
  await expect(summary(page)).toContainText('1 passed');
  await typeAtEnd(page, 'Dim');
  await page.keyboard.press('Control+Space');
  await expect(suggestions(page)).toContainText('Dim Porch');
});
