/** Which files may be the spec of a library. The editor and a run follow the same rule. */
import type { FileSystem } from '../../engine/host';
import { compareText } from '../../text/normalize';
import { baseName, directoryName, joinPath, splitExtension } from '../../text/paths';
import { PyError } from '../../values/errors';

/** A search from a home folder must not take long. */
const MAX_DIRECTORIES = 1000;
const NOT_SEARCHED = /^\.|\.[a-z]{1,8}$|^(node_modules|__pycache__|site-packages)$/i;

export function isSpecPath(path: string): boolean {
  return /\.(libspec|xml|json)$/i.test(path);
}

/** Tells a spec file from other XML and JSON without parsing it, so that a damaged one can be reported. */
export function looksLikeSpec(path: string, text: string): boolean {
  if (/\.json$/i.test(path)) return text.includes('"docFormat"');
  return /\.libspec$/i.test(path) || (isSpecPath(path) && text.includes('<keywordspec'));
}

/** It is named after the library, with at most a version or a copy's number after that. */
export function isNamedAfter(path: string, library: string): boolean {
  const stem = splitExtension(baseName(path))[0].toLowerCase();
  const name = library.toLowerCase();
  return isSpecPath(path) && stem.startsWith(name) && /^([-_. ]+[v(]?\d.*)?$/.test(stem.slice(name.length));
}

/** The nearest to the top comes first. */
export function specCandidates(paths: Iterable<string>, library: string): string[] {
  const depth = (path: string): number => path.split('/').length;
  return [...paths]
    .filter((path) => isNamedAfter(path, library))
    .sort((first, second) => depth(first) - depth(second) || compareText(first, second));
}

/** The files with a spec's extension in and below the directories. A file among `roots` stands for its directory. */
export function listSpecPaths(roots: readonly string[], files: Pick<FileSystem, 'status' | 'list'>): string[] {
  const directories = new Set(roots.map((root) => (files.status(root)?.kind === 'file' ? directoryName(root) : root)));
  const paths: string[] = [];
  for (const directory of directories) {
    for (const name of namesIn(directory, files)) {
      const path = joinPath(directory, name);
      if (isSpecPath(name)) paths.push(path);
      else if (
        directories.size < MAX_DIRECTORIES &&
        !NOT_SEARCHED.test(name) &&
        files.status(path)?.kind === 'directory'
      )
        directories.add(path);
    }
  }
  return paths;
}

function namesIn(directory: string, files: Pick<FileSystem, 'list'>): string[] {
  try {
    return files.list(directory).sort(compareText);
  } catch (error) {
    // A folder that is missing or cannot be read holds no spec that could be.
    if (error instanceof PyError) return [];
    throw error;
  }
}
