import AxeBuilder from '@axe-core/playwright';
import { expect, type Locator, type Page, test } from '@playwright/test';
import { button, editorText, run, summary } from './support/playground';
import { logTree, selectedRow } from './support/results';
import { TOURS } from './support/tours';

const PHONE = { width: 390, height: 780 };

const VISITS = {
  'on a desktop': { colorScheme: 'light' },
  'on a phone': { colorScheme: 'dark', viewport: PHONE },
} as const;

/** The other theme changes only the colours. */
async function violationsInBothThemes(page: Page, theme: 'light' | 'dark'): Promise<string[]> {
  const inOwnTheme = await seriousViolations(page);
  await showIn(page, theme === 'light' ? 'dark' : 'light');
  const inOtherTheme = await seriousViolations(page, 'color-contrast');
  await showIn(page, theme);
  return [...inOwnTheme, ...inOtherTheme];
}

async function showIn(page: Page, colorScheme: 'light' | 'dark'): Promise<void> {
  await page.emulateMedia({ colorScheme });
  await page.evaluate(async () => {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    for (const animation of document.getAnimations()) if (animation instanceof CSSTransition) animation.finish();
  });
}

async function seriousViolations(page: Page, onlyRule?: string): Promise<string[]> {
  // The only frame is the hidden sandbox, and legacy mode saves opening a page for each check.
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ iframes: false, resultTypes: ['violations'] });
  return (await (onlyRule ? axe.withRules(onlyRule) : axe).analyze()).violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** Controls that lie past the window's side, where no scrolling of their own pane brings them back. */
function unreachableControls(page: Page): Promise<string[]> {
  return page.locator('button, input, select, [role="tab"]').evaluateAll((controls) => {
    const scrolls = (element) =>
      element !== null && (getComputedStyle(element).overflowX === 'auto' || scrolls(element.parentElement));
    return controls
      .filter((control) => control.checkVisibility({ opacityProperty: true }))
      .filter((control) => control.getBoundingClientRect().right > innerWidth + 1 && !scrolls(control.parentElement))
      .map((control) => control.outerHTML);
  });
}

for (const [visit, options] of Object.entries(VISITS)) {
  test.describe(visit, () => {
    test.use(options);
    for (const [name, tour] of Object.entries(TOURS)) {
      test(`${name} pass axe in both themes and fit the window`, async ({ page }) => {
        test.slow();
        await tour(page, async (view) => {
          const violations = await violationsInBothThemes(page, options.colorScheme);
          expect.soft([...violations, ...(await unreachableControls(page))], view).toEqual([]);
        });
      });
    }
  });
}

test("a phone's top bar keeps its height through a run, and its menu sets the theme", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await page.goto('./');
  const before = await page.getByRole('banner').boundingBox();
  await run(page);
  await expect(summary(page).getByText('3 tests, 2 passed, 1 failed')).toBeInViewport({ ratio: 1 });
  expect(await page.getByRole('banner').boundingBox()).toEqual(before);

  await button(page, 'More').click();
  await page.getByRole('menuitemradio', { name: 'Dark' }).click();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
});

async function tabTo(page: Page, target: Locator): Promise<void> {
  for (let presses = 0; presses < 40; presses++) {
    if (await target.evaluate((element) => element.contains(document.activeElement))) return;
    // It makes the editor let go of Tab.
    if (await page.evaluate(() => document.activeElement.closest('.monaco-editor') !== null))
      await page.keyboard.press('Escape');
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab does not reach ${target}.`);
}

test('the keyboard alone runs, shares, edits and explores', async ({ page }) => {
  const { keyboard } = page;
  await page.goto('./');
  await expect(editorText(page)).toBeVisible();
  await tabTo(page, button(page, 'Run'));
  await keyboard.press('Enter');
  await expect(summary(page)).toContainText('1 failed');

  await tabTo(page, button(page, 'Share'));
  await keyboard.press('Enter');
  await expect(page.getByRole('textbox', { name: 'Link' })).toBeVisible();
  await keyboard.press('Escape');
  await expect(button(page, 'Share')).toBeFocused();

  await tabTo(page, page.getByRole('tree', { name: 'Files' }));
  await tabTo(page, page.getByRole('textbox', { name: /^Editor/ }));
  await keyboard.type('# typed');
  await expect(editorText(page)).toContainText('# typed');

  await tabTo(page, logTree(page));
  await keyboard.press('Home');
  await expect(selectedRow(page)).toContainText('Project');
  await keyboard.press('F8');
  await expect(selectedRow(page)).toContainText('Should Be Equal');
});
