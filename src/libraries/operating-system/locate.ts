/** From a path or a pattern as a suite writes it to what is on the host. */
import type { FileStatus, Host } from '../../engine/host';
import { matchesGlob } from '../../text/glob';
import { baseName, directoryName, joinPath, normalizePath, resolvePath } from '../../text/paths';
import { sorted } from '../../values/compare';
import { isPyError } from '../../values/errors';

export function normalizeUserPath(host: Host, path: string): string {
  return normalizePath(path.replace(/^~(?=\/|$)/, () => host.environment.get('HOME') ?? host.homeDirectory));
}

export function absolutePath(host: Host, path: string): string {
  return resolvePath(host.workingDirectory, normalizeUserPath(host, path));
}

export function kindOf(host: Host, path: string): FileStatus['kind'] | undefined {
  return host.files.status(path)?.kind;
}

export function isPattern(path: string): boolean {
  return /[*?[]/.test(path);
}

/** What an absolute pattern matches, in order. A path that exists as it is written is not taken as a pattern. */
export function findMatches(host: Host, pattern: string): string[] {
  return kindOf(host, pattern) ? [pattern] : sorted(expand(host, pattern));
}

function expand(host: Host, pattern: string): string[] {
  if (!isPattern(pattern)) return kindOf(host, pattern) ? [pattern] : [];
  const last = baseName(pattern);
  return expand(host, directoryName(pattern)).flatMap((directory) =>
    namesIn(host, directory)
      .filter((name) => (last.startsWith('.') || !name.startsWith('.')) && matchesGlob(name, last))
      .map((name) => joinPath(directory, name)),
  );
}

/** A file, or a directory that may not be read, holds no matches. */
function namesIn(host: Host, directory: string): string[] {
  try {
    return host.files.list(directory);
  } catch (error) {
    if (isPyError(error, 'OSError')) return [];
    throw error;
  }
}

export function makeParents(host: Host, path: string): void {
  const parent = directoryName(path);
  if (!kindOf(host, parent)) host.files.makeDirectory(parent);
}
