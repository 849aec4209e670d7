import { resolvePath } from '../../text/paths';
import { PyBytes } from '../../values/bytes';
import { Declined } from '../../values/declined';
import { PyError, typeError } from '../../values/errors';
import { PyPath } from '../../values/path';
import { repr } from '../../values/repr';
import { typeName } from '../../values/types';
import type { Value } from '../../values/value';
import type { FileFacts, World } from '../world';

/** Python's `os.fspath`. */
export function pathText(path: Value): string {
  if (typeof path === 'string') return path;
  if (path instanceof PyBytes) throw new Declined('a path in bytes');
  if (path instanceof PyPath) return path.text;
  throw typeError(`expected str, bytes or os.PathLike object, not ${typeName(path)}`);
}

export function absolutePath(world: World, path: Value): string {
  return resolvePath(world.workingDirectory, pathText(path));
}

export function factsOf(world: World, path: Value): FileFacts | undefined {
  const text = pathText(path);
  const facts = text === '' ? undefined : world.files.status(absolutePath(world, text));
  return text.endsWith('/') && facts?.kind !== 'directory' ? undefined : facts;
}

/** The facts of a file that must exist. The error names the path as it was given. */
export function existing(world: World, path: Value): FileFacts {
  const facts = factsOf(world, path);
  if (!facts) throw new PyError('FileNotFoundError', `[Errno 2] No such file or directory: ${repr(pathText(path))}`);
  return facts;
}

export function listDirectory(world: World, path: Value): string[] {
  if (existing(world, path).kind === 'directory') return world.files.list(absolutePath(world, path));
  throw new PyError('NotADirectoryError', `[Errno 20] Not a directory: ${repr(pathText(path))}`);
}
