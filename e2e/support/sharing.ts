import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Page } from '@playwright/test';
import { type RunningSite, serveSite } from '../../src/cli/serve/site-server';
import { button } from './playground';

/** Opens the Share dialog, and leaves it open. */
export async function sharedLink(page: Page): Promise<string> {
  await button(page, 'Share').click();
  return page.getByRole('textbox', { name: 'Link' }).inputValue();
}

/** A site of its own origin on this machine. */
export async function serveFiles(files: Readonly<Record<string, string>>): Promise<RunningSite> {
  const folder = mkdtempSync(join(tmpdir(), 'robopad-site-'));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const { url, close } = await serveSite({ folder, host: '127.0.0.1', port: 0 });
  return { url, close: () => close().then(() => rmSync(folder, { recursive: true })) };
}
