import fs from 'node:fs';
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
  let found: fs.Stats | undefined;
  try {
    found = fs.statSync(path, { throwIfNoEntry: false });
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
    fs.renameSync(source, destination);
  } catch (error) {
    const acrossDevices = error instanceof Error && 'code' in error && error.code === 'EXDEV';
    if (!acrossDevices) throw error;
    fs.cpSync(source, destination, { recursive: true, preserveTimestamps: true, verbatimSymlinks: true });
    fs.rmSync(source, { recursive: true });
  }
}

export const nodeFiles: FileSystem = {
  status,
  // A Buffer's `slice` and `toString` differ from a Uint8Array's, so the engine never gets one.
  read: (path) => onDisk(path, () => new Uint8Array(fs.readFileSync(path))),
  write: (path, content) => onDisk(path, () => fs.writeFileSync(path, content)),
  append: (path, content) => onDisk(path, () => fs.appendFileSync(path, content)),
  list: (directory) => onDisk(directory, () => fs.readdirSync(directory)),
  makeDirectory: (path) => void onDisk(path, () => fs.mkdirSync(path, { recursive: true })),
  remove: (path) => onDisk(path, () => fs.rmSync(path, { recursive: true })),
  copy(source, destination) {
    // Node does not tell which of the two paths was at fault.
    onDisk(source, () => fs.accessSync(source, fs.constants.R_OK));
    onDisk(destination, () => fs.copyFileSync(source, destination));
  },
  move: (source, destination) => onDisk(source, () => move(source, destination)),
  setModified: (path, milliseconds) =>
    onDisk(path, () => fs.utimesSync(path, milliseconds / 1000, milliseconds / 1000)),
};
