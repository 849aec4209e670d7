import { DataError } from '../../engine/errors';
import { findPathConflict, findPathProblem, tidyPath } from '../file-paths';
import type { FileContent, Project } from '../project';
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
  if (files.reduce((sum, [, content]) => sum + content.length, 0) > LIMITS.unpackedBytes) {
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

/** The file to show first: a suite if there is one. */
export function firstToOpen(paths: readonly string[]): string | undefined {
  return paths.find((path) => /\.robot$/i.test(path) && !/(^|\/)__init__\.robot$/i.test(path)) ?? paths[0];
}
