import { expect, type Locator, type Page } from '@playwright/test';
import { button, editorText, openProject } from './playground';

/** Opens the files, and waits until the editor takes breakpoints. */
export async function openToDebug(page: Page, files: Readonly<Record<string, string>>): Promise<void> {
  await openProject(page, files);
  await expect(editorText(page)).toBeVisible();
  await expect(page.locator('[data-breakpoints]')).toBeVisible();
}

/** The point left of a line's number. */
export async function marginOf(page: Page, line: number): Promise<[x: number, y: number]> {
  const number = await page.locator('.line-numbers', { hasText: new RegExp(`^${line}$`) }).boundingBox();
  if (!number) throw new Error(`Line ${line} is not on show.`);
  return [number.x - 10, number.y + number.height / 2];
}

export async function clickMargin(page: Page, line: number, mouseButton: 'left' | 'right' = 'left'): Promise<void> {
  await page.mouse.click(...(await marginOf(page, line)), { button: mouseButton });
}

export function debuggerState(page: Page): Locator {
  return page.getByRole('region', { name: 'Debugger' }).getByRole('status');
}

export function variable(page: Page, name: string): Locator {
  return page
    .getByRole('tree', { name: 'Variables' })
    .getByRole('treeitem')
    .filter({ has: page.getByText(name, { exact: true }) });
}

export function consolePrompt(page: Page): Locator {
  return page.getByRole('textbox', { name: 'Keyword or expression' });
}

export function consoleLines(page: Page): Locator {
  return page.getByRole('log', { name: 'Keyword console output' });
}

/** Opens the keyword console if need be, sends the text, and waits for it to have run. */
export async function evaluate(page: Page, text: string): Promise<void> {
  if ((await button(page, 'Keyword console').getAttribute('aria-expanded')) !== 'true')
    await button(page, 'Keyword console').click();
  await consolePrompt(page).fill(text);
  await consolePrompt(page).press('Enter');
  await expect(consolePrompt(page)).toHaveValue('');
  await expect(consoleLines(page)).toHaveAttribute('aria-busy', 'false');
}

/** The number of the line that a mark of the editor is on. */
export function lineOfMark(page: Page, selector: string): Promise<string | null | undefined> {
  return page.evaluate((mark) => {
    const top = document.querySelector(mark)?.getBoundingClientRect().top ?? Number.NaN;
    const numbers = [...document.querySelectorAll('.line-numbers')];
    return numbers.find((number) => Math.abs(number.getBoundingClientRect().top - top) < 5)?.textContent;
  }, selector);
}
