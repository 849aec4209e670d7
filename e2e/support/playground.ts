import { expect, type Locator, type Page } from '@playwright/test';
import LZString from 'lz-string';

type Files = Readonly<Record<string, string>>;

/** The address of a link as the official playground makes it. `fields` go into its JSON as they are. */
export function linkTo(files: Files, fields: Readonly<Record<string, unknown>> = {}): string {
  const content = {
    name: 'Test project',
    files: Object.entries(files).map(([fileName, content]) => ({ fileName, content })),
    // With no arguments at all, a link would get that playground's defaults instead of `robot`'s.
    robotArgs: { loglevel: 'INFO' },
    ...fields,
  };
  return `./?codeProject=${LZString.compressToEncodedURIComponent(JSON.stringify(content))}`;
}

export async function openProject(page: Page, files: Files): Promise<void> {
  await page.goto(linkTo(files));
}

export function button(page: Page, name: string): Locator {
  return page.getByRole('button', { name, exact: true });
}

export function summary(page: Page): Locator {
  return page.getByRole('status', { name: 'Summary' });
}

/** Presses Run and waits for the run to end. */
export async function run(page: Page): Promise<void> {
  await button(page, 'Run').click();
  await expect(summary(page)).toHaveAttribute('aria-busy', 'false');
}

/** Opens the Console tab. */
export async function consoleOutput(page: Page): Promise<Locator> {
  await page.getByRole('tab', { name: 'Console' }).click();
  return page.getByRole('region', { name: 'Console output' });
}

/** The lines that the editor shows. */
export function editorText(page: Page): Locator {
  return page.locator('.monaco-editor .view-lines');
}

/** Types at the end of the open file. */
export async function typeAtEnd(page: Page, text: string): Promise<void> {
  await editorText(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type(text);
}
