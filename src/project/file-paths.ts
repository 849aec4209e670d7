import { normalizePath } from '../text/paths';

const MAX_PATH_LENGTH = 255;

/** A path as people and other tools write it, in the project's own spelling. macOS splits accents from letters. */
export function tidyPath(written: string): string {
  const path = written.trim().replaceAll('\\', '/').normalize('NFC');
  return path === '' || path.endsWith('/') ? path : normalizePath(path);
}

/** Why a tidy path cannot name a file of a project, if it cannot. */
export function findPathProblem(path: string): string | undefined {
  if (path === '' || path === '.' || path.endsWith('/')) return 'The file needs a name.';
  if (path.length > MAX_PATH_LENGTH) return `A path may have at most ${MAX_PATH_LENGTH} characters.`;
  if (/^\/|^\.\.(\/|$)|(^|\/)[A-Za-z]:/.test(path)) return `'${path}' is outside the project.`;
  if (/\p{Cc}/u.test(path)) return 'A path cannot hold control characters.';
  return undefined;
}

/** Why these files cannot exist side by side, if they cannot. */
export function findPathConflict(paths: readonly string[]): string | undefined {
  const files = new Set<string>();
  for (const path of paths) {
    if (files.has(path)) return `There is already a file named '${path}'.`;
    files.add(path);
  }
  for (const path of paths) {
    const folder = foldersAbove(path).find((above) => files.has(above));
    if (folder !== undefined) return `'${folder}' cannot be both a file and a folder.`;
  }
  return undefined;
}

/** `['a', 'a/b']` for `a/b/c`. */
export function foldersAbove(path: string): string[] {
  return Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index));
}

/** Folder by folder, with the files of a folder before its subfolders. */
export function sortPaths(paths: Iterable<string>): string[] {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
  return [...paths].sort((first, second) => compare(folderOf(first), folderOf(second)) || compare(first, second));
}
