import { expect, type Locator, type Page } from '@playwright/test';
import { writeResult } from '../../src/results/writing/write-result';
import { buildResult, type Draft } from '../../src/ui/log/fixtures/results';
import { button } from './playground';

export interface ChosenFile {
  readonly name: string;
  readonly mimeType: string;
  readonly buffer: Buffer;
}

export function fileOf(name: string, content: string | Uint8Array): ChosenFile {
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
}

export function outputOf(root: Draft, name = 'output.xml'): ChosenFile {
  const chunks: string[] = [];
  writeResult(buildResult(root), name.endsWith('.json') ? 'json' : 'xml', (chunk) => chunks.push(chunk));
  return fileOf(name, chunks.join(''));
}

/** Presses a button that asks for files, and gives it these. */
export async function chooseFiles(page: Page, buttonName: string, files: ChosenFile[] | string): Promise<void> {
  const chooser = page.waitForEvent('filechooser');
  await button(page, buttonName).click();
  await (await chooser).setFiles(files);
}

/** Opens the playground with this result in it. */
export async function openResult(page: Page, root: Draft): Promise<void> {
  await page.goto('./');
  await chooseFiles(page, 'Open outputs', [outputOf(root)]);
  await expect(logRows(page).first()).toBeVisible();
}

export function logTree(page: Page): Locator {
  return page.getByRole('tree', { name: 'Log' });
}

/** The rows of the log that are drawn, or those of them with this text. */
export function logRows(page: Page, text?: string | RegExp): Locator {
  return logTree(page).getByRole('treeitem').filter({ hasText: text });
}

export function selectedRow(page: Page): Locator {
  return logTree(page).getByRole('treeitem', { selected: true });
}

export function details(page: Page): Locator {
  return page.getByRole('region', { name: 'Details' });
}

export async function chooseFromMenu(page: Page, menu: string, entry: string): Promise<void> {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: entry }).click();
}

/** Downloads one of the result's files to `path`. */
export async function downloadResult(page: Page, name: string, path: string): Promise<string> {
  const download = page.waitForEvent('download');
  await chooseFromMenu(page, 'Download results', name);
  await (await download).saveAs(path);
  return path;
}
