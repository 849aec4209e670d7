import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findCommand } from './find-command';

/** The headless shell comes first because it takes about half the processor time. */
const COMMANDS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The browser named by `CHROMIUM_PATH`, or one on PATH, or Playwright's own. Installs one where there is none. */
export function provideChromium(): string {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`CHROMIUM_PATH names '${chosen}', which does not exist.`);
    return chosen;
  }
  const found = findChromium() ?? downloadChromium() ?? installDebianChromium();
  if (found === undefined) {
    throw new Error('Chromium was not found and could not be installed. Install it, or set CHROMIUM_PATH.');
  }
  return found;
}

function findChromium(): string | undefined {
  return findCommand(COMMANDS) ?? [chromium.executablePath()].find((path) => existsSync(path));
}

function downloadChromium(): string | undefined {
  return succeeds('npx playwright install --no-shell chromium') ? findChromium() : undefined;
}

function installDebianChromium(): string | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const install =
    'DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends chromium-headless-shell';
  return succeeds(`apt-get update; ${install}`) ? findChromium() : undefined;
}

function succeeds(command: string): boolean {
  return spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
}
