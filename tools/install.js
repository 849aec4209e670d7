// Installs the dependencies when they are missing or differ from package-lock.json.
// It runs before anything is installed, so it is plain JavaScript with types in comments.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @typedef {{ version: string, optional?: boolean }} LockedPackage */

/** @type {(path: string) => { packages: Record<string, LockedPackage>, version: string }} */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** @type {(entry: [folder: string, locked: LockedPackage]) => boolean} */
const isInstalled = ([folder, locked]) => {
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) ? readJson(manifest).version === locked.version : locked.optional === true;
};

const dependencies = Object.entries(readJson('package-lock.json').packages).filter(([folder]) => folder !== '');
if (!dependencies.every(isInstalled)) {
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund';
  process.exitCode = spawnSync(command, { shell: true, stdio: 'inherit' }).status ?? 1;
}
