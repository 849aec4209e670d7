import { readdirSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { DataError } from '../../engine/errors';
import { compareText } from '../../text/normalize';
import { joinPath, normalizePath } from '../../text/paths';
import { PyError } from '../../values/errors';
import { nodeFiles, onDisk } from '../host/node-files';

export interface DataPath {
  /** As the user would write it. */
  readonly shown: string;
  readonly path: string;
}

export function absolutePath(path: string): string {
  return resolve(path).replaceAll(sep, '/');
}

/** The files that are named, and the suite and resource files in the directories that are named. */
export function findDataPaths(operands: readonly string[], accepted: RegExp): DataPath[] {
  if (operands.length === 0) throw new DataError('Expected at least 1 path, got 0.');
  const shown = operands.flatMap((operand) => {
    const kind = nodeFiles.status(operand)?.kind;
    if (kind === 'directory') return filesBelow(operand);
    if (kind !== 'file') throw new DataError(`'${operand}' is not a file or a directory.`);
    if (!accepted.test(operand)) throw new DataError(`'${operand}' is not a .robot, .resource, .tsv or .txt file.`);
    return [operand];
  });
  if (shown.length === 0) throw new DataError(`Found no .robot or .resource files in '${operands.join("', '")}'.`);
  return [
    ...new Map(
      shown.map((one) => [absolutePath(one), { shown: normalizePath(one), path: absolutePath(one) }]),
    ).values(),
  ];
}

/** Links to directories are not followed, as they may lead in a circle. */
function filesBelow(directory: string): string[] {
  return readable(() => onDisk(directory, () => readdirSync(directory, { withFileTypes: true })))
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .sort((first, second) => compareText(first.name, second.name))
    .flatMap((entry) => {
      const path = joinPath(directory, entry.name);
      if (entry.isDirectory()) return filesBelow(path);
      return /\.(robot|resource)$/i.test(path) && nodeFiles.status(path)?.kind === 'file' ? [path] : [];
    });
}

export function readBytes(path: string): Uint8Array {
  return readable(() => nodeFiles.read(path));
}

function readable<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof PyError ? new DataError(error.message) : error;
  }
}
