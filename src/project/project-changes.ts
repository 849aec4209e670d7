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
