import { expect, type Locator, type Page } from '@playwright/test';
import { editorText, openProject } from './playground';

/** Opens the files, and waits until they have been checked and the editor has all its features. */
export async function openWithHelp(page: Page, files: Readonly<Record<string, string>>): Promise<void> {
  await openProject(page, files);
  await expect(problemsButton(page).getByRole('img').first()).toBeVisible();
  await expect(page.locator('[data-features="all"]')).toBeVisible();
}

export function problemsButton(page: Page): Locator {
  return page.getByRole('button', { name: /^Problems/ });
}

/** The first piece of the editor's text that holds `text`. */
export function word(page: Page, text: string): Locator {
  return editorText(page).first().getByText(text).first();
}

/** The file as the editor shows it, without the hints and messages that it draws in between. */
export async function expectText(page: Page, expected: string): Promise<void> {
  const read = (container: Element): string =>
    [...container.querySelectorAll<HTMLElement>('.view-line')]
      .sort((first, second) => first.offsetTop - second.offsetTop)
      .map((line) => [...line.querySelectorAll('span > span:not([class*="dyn-rule"], .line-failure)')])
      .map((pieces) => pieces.map((piece) => piece.textContent).join(''))
      .join('\n')
      .replaceAll('\u00a0', ' ');
  await expect.poll(() => editorText(page).evaluate(read)).toBe(expected);
}

/** Presses Tab for each tab in `text`, which Playwright would insert as a character. */
export async function pressKeys(page: Page, text: string, delay = 0): Promise<void> {
  for (const [index, piece] of text.split('\t').entries()) {
    if (index > 0) await page.keyboard.press('Tab');
    await page.keyboard.type(piece, { delay });
  }
}

/** Runs a command of the palette by its title. */
export async function command(page: Page, title: string): Promise<void> {
  // The page has loaded before its project has, and hears keys only once that is shown.
  await page.locator('header').first().waitFor({ state: 'attached' });
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByRole('combobox', { name: 'Search commands' }).fill(title);
  await page.keyboard.press('Enter');
}
