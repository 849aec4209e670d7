/** Where a project's Python modules are. */
import type { FileSystem, Host } from '../../engine/host';
import { joinPath } from '../../text/paths';
import { PyError } from '../../values/errors';

const ARCHIVE = /\.(whl|zip|egg)$/;

export function isPureWheel(path: string): boolean {
  return path.endsWith('-none-any.whl');
}

/** The wheels in `directories`, in the working directory and in its `wheels` folder. */
export function findWheels(directories: readonly string[], { files, workingDirectory }: Host): string[] {
  const places = new Set([...directories, workingDirectory, joinPath(workingDirectory, 'wheels')]);
  return [...places].flatMap((directory) =>
    namesIn(directory, files)
      .filter((name) => name.endsWith('.whl'))
      .sort()
      .map((name) => joinPath(directory, name)),
  );
}

/** An archive may hold anything. */
export function hasOwnModule(name: string, modulePath: readonly string[], files: FileSystem): boolean {
  return modulePath.some(
    (entry) =>
      ARCHIVE.test(entry) ||
      files.status(joinPath(entry, `${name}.py`))?.kind === 'file' ||
      files.status(joinPath(entry, name))?.kind === 'directory',
  );
}

function namesIn(directory: string, files: FileSystem): string[] {
  try {
    return files.status(directory)?.kind === 'directory' ? files.list(directory) : [];
  } catch (error) {
    if (error instanceof PyError) return [];
    throw error;
  }
}
