/** Compares two states of a project. */
import type { FileContent, Project } from './project';

export function isSameContent(first: FileContent | undefined, second: FileContent | undefined): boolean {
  if (first === second) return true;
  if (typeof first !== 'object' || typeof second !== 'object') return false;
  return first.length === second.length && first.every((byte, index) => byte === second[index]);
}

/** The files that were added, changed or removed. */
export function changedPaths(before: Project, after: Project): string[] {
  if (before.files === after.files) return [];
  const paths = new Set([...after.files.keys(), ...before.files.keys()]);
  return [...paths].filter((path) => !isSameContent(before.files.get(path), after.files.get(path)));
}

/** New paths by old ones, of the files that went from one place as the same content came to another. */
export function movedFiles(before: Project, after: Project): Map<string, string> {
  const arrivals = new Map<FileContent, string[]>();
  for (const [path, content] of after.files) {
    if (before.files.has(path)) continue;
    const paths = arrivals.get(content) ?? [];
    paths.push(path);
    arrivals.set(content, paths);
  }
  const moved = new Map<string, string>();
  for (const [path, content] of before.files) {
    const newPath = after.files.has(path) ? undefined : arrivals.get(content)?.shift();
    if (newPath !== undefined) moved.set(path, newPath);
  }
  return moved;
}

export function isSameData(first: unknown, second: unknown): boolean {
  return first === second || JSON.stringify(first) === JSON.stringify(second);
}

/** Opening another file is not an edit. */
export function hasEdits(before: Project, after: Project): boolean {
  return (
    before.name !== after.name ||
    !isSameData(before.runSettings.commandLine, after.runSettings.commandLine) ||
    !isSameData(before.runSettings.environment, after.runSettings.environment) ||
    !isSameData(before.emptyFolders ?? [], after.emptyFolders ?? []) ||
    changedPaths(before, after).length > 0
  );
}
