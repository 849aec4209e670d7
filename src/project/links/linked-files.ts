import { DataError } from '../../engine/errors';
import { findPathConflict, findPathProblem, tidyPath } from '../file-paths';
import { type FileContent, isSuitePath, type Project } from '../project';
import { totalSize } from '../project-limits';
import { LIMITS, pastLimit } from './limits';

export interface LinkedProject {
  readonly project: Project;
  /** Sentences on what the link asks for and does not get. */
  readonly remarks: readonly string[];
}

export type LinkedFile = readonly [path: string, content: FileContent];

/** Files from outside, as a project's. Throws a DataError when they cannot be that. */
export function toProjectFiles(files: readonly LinkedFile[]): Map<string, FileContent> {
  const paths = checkPaths(files.map(([path]) => path));
  if (totalSize(files.map(([, content]) => content)) > LIMITS.unpackedBytes) {
    throw pastLimit(LIMITS.unpackedBytes, 'bytes');
  }
  return new Map(files.map(([path, content], index) => [paths[index] ?? path, content]));
}

/** The paths in the project's own spelling. Throws a DataError when they cannot name its files. */
export function checkPaths(written: readonly string[]): string[] {
  if (written.length > LIMITS.files) throw pastLimit(LIMITS.files, 'files');
  const paths = written.map(tidyPath);
  const problem = paths.map(findPathProblem).find(Boolean) ?? findPathConflict(paths);
  if (problem) throw new DataError(`One of its files cannot be used. ${problem}`);
  return paths;
}

/** The first suite, or else the first file, in the order that the sender gave them. */
export function firstToOpen(paths: readonly string[]): string | undefined {
  return paths.find(isSuitePath) ?? paths[0];
}
