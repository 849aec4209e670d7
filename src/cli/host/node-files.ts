import {
  accessSync,
  appendFileSync,
  constants,
  copyFileSync,
  cpSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { fileError, isFileErrorCode } from '../../engine/file-errors';
import type { FileStatus, FileSystem } from '../../engine/host';
import { PyError } from '../../values/errors';

/** Rewords Node's failure as Python's. */
export function onDisk<Result>(path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Error && 'code' in error)) throw error;
    throw isFileErrorCode(error.code) ? fileError(error.code, path) : new PyError('OSError', error.message);
  }
}

function status(path: string): FileStatus | undefined {
  let found: Stats | undefined;
  try {
    found = statSync(path, { throwIfNoEntry: false });
  } catch {
    // As with Python's `os.path.exists`, what cannot be reached is not there.
    return undefined;
  }
  if (!found) return undefined;
  const kind = found.isFile() ? 'file' : found.isDirectory() ? 'directory' : 'other';
  return { kind, size: found.size, modified: found.mtimeMs };
}

function move(source: string, destination: string): void {
  try {
    renameSync(source, destination);
  } catch (error) {
    const acrossDevices = error instanceof Error && 'code' in error && error.code === 'EXDEV';
    if (!acrossDevices) throw error;
    cpSync(source, destination, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true });
    rmSync(source, { recursive: true });
  }
}

export const nodeFiles: FileSystem = {
  status,
  // A Buffer's `slice` and `toString` differ from a Uint8Array's, so the engine never gets one.
  read: (path) => onDisk(path, () => new Uint8Array(readFileSync(path))),
  write: (path, content) => onDisk(path, () => writeFileSync(path, content)),
  append: (path, content) => onDisk(path, () => appendFileSync(path, content)),
  list: (directory) => onDisk(directory, () => readdirSync(directory)),
  makeDirectory: (path) => void onDisk(path, () => mkdirSync(path, { recursive: true })),
  remove: (path) => onDisk(path, () => rmSync(path, { recursive: true })),
  copy(source, destination) {
    // Node does not tell which of the two paths was at fault.
    onDisk(source, () => accessSync(source, constants.R_OK));
    onDisk(destination, () => copyFileSync(source, destination));
  },
  move: (source, destination) => onDisk(source, () => move(source, destination)),
  setModified: (path, milliseconds) => onDisk(path, () => utimesSync(path, milliseconds / 1000, milliseconds / 1000)),
};
