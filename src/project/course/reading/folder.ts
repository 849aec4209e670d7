import { textOf } from '../../file-text';
import type { FileContent } from '../../project';
import type { Files, Mistake } from '../course';

const MAX_TEXT_LENGTH = 100_000;

/** A folder of a course. The names that the format gives its files and folders are found in any case. */
export interface Folder {
  /** From the course's root, ending in a slash unless it is the root. */
  readonly path: string;
  readonly files: Files;
}

export function subfolders({ path, files }: Folder): Map<string, Folder> {
  const found = new Map<string, { path: string; files: Map<string, FileContent> }>();
  for (const [filePath, content] of files) {
    const slash = filePath.indexOf('/');
    if (slash < 0) continue;
    const name = filePath.slice(0, slash);
    const folder = found.get(name) ?? { path: `${path}${name}/`, files: new Map() };
    found.set(name, folder);
    folder.files.set(filePath.slice(slash + 1), content);
  }
  return found;
}

export function findNamed<Value>(entries: ReadonlyMap<string, Value>, ...names: string[]): [string, Value] | undefined {
  return [...entries].find(([name]) => names.includes(name.toLowerCase()));
}

/** Reads the file that has one of the names. `advice` says what to do when there is none. */
export function readFile(
  folder: Folder,
  { names, advice }: { readonly names: readonly [string, ...string[]]; readonly advice: string },
  mistakes: Mistake[],
): { path: string; text: string } | undefined {
  const [name = names[0], content] = findNamed(folder.files, ...names) ?? [];
  const path = folder.path + name;
  // Text that is pasted from a web page has no-break spaces, which neither YAML nor Markdown takes for spaces.
  const text = content === undefined ? undefined : textOf(content).replaceAll('\u00a0', ' ');
  if (text === undefined) mistakes.push({ path, message: `This file is missing. ${advice}` });
  else if (text.length <= MAX_TEXT_LENGTH) return { path, text };
  else
    mistakes.push({ path, message: `This file may have at most ${MAX_TEXT_LENGTH.toLocaleString('en')} characters.` });
  return undefined;
}
