import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { DataError } from '../../engine/errors';

/** Makes its folder too, and gives its absolute path. Throws a DataError that names it. */
export function writeDocument(name: string, text: string): string {
  const path = resolve(name);
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  } catch (error) {
    throw new DataError(`Writing '${path}' failed: ${error instanceof Error ? error.message : error}`);
  }
  return path;
}

/** `SOURCE_DATE_EPOCH` replaces the clock, so that a build can make the same file twice. */
export function generationTime(): Date {
  const seconds = process.env.SOURCE_DATE_EPOCH ?? '';
  return /^\d{1,11}$/.test(seconds) ? new Date(Number(seconds) * 1000) : new Date();
}
