import { DataError } from '../engine/errors';
import type { FileContent } from './project';

export const MAX_PROJECT_BYTES = 50_000_000;
export const MAX_PROJECT_FILES = 2000;

/** Throws a DataError that names the limit, if files of this number and total size are past one. */
export function checkProjectSize(count: number, bytes: number): void {
  if (count > MAX_PROJECT_FILES) {
    throw new DataError(`A project holds at most ${MAX_PROJECT_FILES.toLocaleString('en')} files and folders.`);
  }
  if (bytes > MAX_PROJECT_BYTES) {
    throw new DataError(`The files are larger than a project's limit of ${formatSize(MAX_PROJECT_BYTES)}.`);
  }
}

/** A character counts as a byte, which is near enough and costs nothing. */
export function totalSize(contents: Iterable<FileContent>): number {
  let size = 0;
  for (const content of contents) size += content.length;
  return size;
}

export function formatSize(bytes: number): string {
  if (bytes < 1000) return bytes === 1 ? '1 byte' : `${bytes} bytes`;
  const [amount, unit] = bytes < 999_950 ? [bytes / 1000, 'kB'] : [bytes / 1_000_000, 'MB'];
  return `${amount.toLocaleString('en', { maximumFractionDigits: 1 })} ${unit}`;
}
