import { joinPath, resolvePath } from '../../text/paths';
import { DataError } from '../errors';
import type { FileSystem } from '../host';
import type { Import } from '../model';

const BY_PATH: Readonly<Record<Import['type'], RegExp>> = {
  LIBRARY: /(\.py|\.[jt]s|\/)$/i,
  VARIABLES: /(\.py|\.[jt]s|\.json|\.ya?ml|\/)$/i,
  RESOURCE: /$/,
};

const NOUNS: Readonly<Record<Import['type'], string>> = {
  LIBRARY: 'Library',
  VARIABLES: 'Variable file',
  RESOURCE: 'Resource file',
};

/** The absolute path of what an import names, found in the first of `directories` that has it. A module's name stays. */
export function locateImport(
  type: Import['type'],
  name: string,
  directories: readonly string[],
  files: Pick<FileSystem, 'status'>,
): string {
  if (!BY_PATH[type].test(name)) return name;
  const isImportable = (path: string): boolean =>
    files.status(path)?.kind === 'file' || files.status(joinPath(path, '__init__.py'))?.kind === 'file';
  const path = directories.map((directory) => resolvePath(directory, name)).find(isImportable);
  if (path === undefined) throw new DataError(`${NOUNS[type]} '${name}' does not exist.`);
  return path;
}
