/** From the names in imports and options to the project's files. */
import { DataError } from '../../engine/errors';
import { locateImport } from '../../engine/keywords/import-paths';
import type { Import } from '../../engine/model';
import { resolvePath } from '../../text/paths';
import { isCodePath } from '../file-kinds';
import type { ProjectFile, Workspace } from './workspace';

/** `undefined` for a module that the project lacks. Throws a DataError for a path that leads nowhere. */
export function findFile(
  workspace: Workspace,
  type: Import['type'],
  name: string,
  directories: readonly string[],
): ProjectFile | undefined {
  const located = locateImport(type, name, directories, {
    status: (path) => workspace.file(path) && { kind: 'file', size: 0, modified: 0 },
  });
  // The last part of a dotted name may be a class in the module before it.
  const modules = [name, name.replace(/\.[^.]*$/, '')].map((module) => module.replaceAll('.', '/'));
  const candidates = [
    located,
    `${located}/__init__.py`,
    ...directories.flatMap((directory) =>
      modules.flatMap((module) => ['.py', '/__init__.py'].map((end) => resolvePath(directory, module + end))),
    ),
  ];
  const path = candidates.find((candidate) => workspace.file(candidate));
  return path === undefined ? undefined : workspace.file(path);
}

/** The file of a listener, a modifier or a language: by a path from the working directory, or by a module's name. */
export function findRunCode(workspace: Workspace, name: string): ProjectFile | undefined {
  const { workingDirectory, searchPath } = workspace.environment;
  try {
    return findFile(workspace, 'LIBRARY', name, isCodePath(name) ? [workingDirectory] : searchPath);
  } catch (error) {
    if (error instanceof DataError) return undefined;
    throw error;
  }
}
