import { readFile } from 'node:fs/promises';
import { expect, type Locator, type Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { button } from './playground';

export function fileTree(page: Page): Locator {
  return page.getByRole('tree', { name: 'Files' });
}

export function fileRow(page: Page, name: string): Locator {
  return fileTree(page).getByRole('treeitem', { name, exact: true });
}

/** The rows of the file tree, by path. */
export async function expectPaths(page: Page, paths: readonly string[]): Promise<void> {
  const titles = (): Promise<(string | null)[]> =>
    fileTree(page)
      .locator('[title]')
      .evaluateAll((names) => names.map((name) => name.getAttribute('title')));
  await expect.poll(titles).toEqual(paths);
}

export function projectName(page: Page): Locator {
  return page.getByRole('textbox', { name: 'Project name' });
}

export async function projectMenu(page: Page, entry: string): Promise<void> {
  await button(page, 'Projects').click();
  await page.getByRole('menuitem', { name: entry }).click();
}

type Picked = Parameters<Locator['setInputFiles']>[0];

/** Chooses an entry of the project menu that opens a picker, and picks. */
export async function pick(page: Page, entry: string, files: Picked): Promise<void> {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), projectMenu(page, entry)]);
  await chooser.setFiles(files);
}

export interface DownloadedZip {
  readonly name: string;
  readonly bytes: Buffer;
  readonly files: Record<string, Uint8Array>;
}

export async function downloadedZip(page: Page, start: () => Promise<void>): Promise<DownloadedZip> {
  const [download] = await Promise.all([page.waitForEvent('download'), start()]);
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, files: unzipSync(bytes) };
}

/** Drops files or folders from the disk on `target`, as a file manager does. */
export async function dropFromDisk(target: Locator, files: readonly string[]): Promise<void> {
  const box = await target.boundingBox();
  if (box === null) throw new Error('The drop target is not on screen.');
  const session = await target.page().context().newCDPSession(target.page());
  const place = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const data = { items: [], files: [...files], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
    await session.send('Input.dispatchDragEvent', { type, ...place, data });
  }
}
