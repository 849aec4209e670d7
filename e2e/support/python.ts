import { expect, type Page } from '@playwright/test';
import { linkTo, summary } from './playground';

/** For whatever waits for Python to start. */
export const SLOWLY = { timeout: 90_000 };

/** Opens a suite of `tests` that imports `library` as `shop.py`, and waits until Python is ready. */
export async function openWithPython(page: Page, library: string, tests: readonly string[]): Promise<void> {
  const suite = `*** Settings ***\nLibrary    shop.py\n\n*** Test Cases ***\n${tests.join('\n')}\n`;
  await page.goto(linkTo({ 'suite.robot': suite, 'shop.py': library }));
  await expect(summary(page)).toContainText('Loading Python');
  await expect(summary(page)).not.toContainText('Loading Python', SLOWLY);
}
