import { sortPaths } from './file-paths';

/** Text files are strings. All others keep their bytes. */
export type FileContent = string | Uint8Array;

export interface RunSettings {
  /** What follows `robot` on a command line: options, then paths. Without a path the whole project runs. */
  readonly commandLine: readonly string[];
  readonly environment: readonly (readonly [name: string, value: string])[];
}

export interface Project {
  readonly name: string;
  /** By path from the project's root, with `/` between folders. */
  readonly files: ReadonlyMap<string, FileContent>;
  /** Folders that hold nothing. All others are known from the paths of what is in them. */
  readonly emptyFolders?: readonly string[];
  readonly openFile: string | undefined;
  readonly runSettings: RunSettings;
}

export const DEFAULT_RUN_SETTINGS: RunSettings = { commandLine: [], environment: [] };

/** Where a run finds the project's files. */
export const PROJECT_DIRECTORY = '/project';

export function toRunPath(path: string): string {
  return `${PROJECT_DIRECTORY}/${path}`;
}

/** `undefined` for a path outside the project. */
export function fromRunPath(runPath: string): string | undefined {
  return runPath.startsWith(`${PROJECT_DIRECTORY}/`) ? runPath.slice(PROJECT_DIRECTORY.length + 1) : undefined;
}

export function withFile(project: Project, path: string, content: FileContent): Project {
  return { ...project, files: new Map(project.files).set(path, content) };
}

export function displayName({ name }: Pick<Project, 'name'>): string {
  return name.trim() || 'Untitled project';
}

/** A run of a folder passes over the names that begin with a dot or an underscore. */
export function isSuitePath(path: string): boolean {
  return /(^|\/)[^_./][^/]*\.robot$/i.test(path);
}

/** The file to show first: a suite if there is one, as near the root as can be. */
export function firstFileToOpen(files: Project['files']): string | undefined {
  const paths = sortPaths(files.keys());
  return paths.find(isSuitePath) ?? paths.find((path) => typeof files.get(path) === 'string') ?? paths[0];
}
