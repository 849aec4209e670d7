import { MemoryFileSystem } from '../../engine/memory-files';
import type { ArgumentSources } from '../../engine/options/argument-files';
import { parseCommandLine } from '../../engine/options/command-line';
import { RUN_COMMAND } from '../../engine/options/run-options';
import { type FileContent, PROJECT_DIRECTORY, type Project, toRunPath } from '../project';
import type { RunRequest } from './protocol';

/**
 * What running the project means just now. `extraArguments` go after the project's own options, and the tests that
 * they name replace those named there. Throws a DataError when the options are invalid.
 */
export function toRunRequest(project: Project, extraArguments: readonly string[] = []): RunRequest {
  const { commandLine, environment } = project.runSettings;
  const own = parseCommandLine(RUN_COMMAND, commandLine, argumentSourcesOf(project));
  const extra = parseCommandLine({ ...RUN_COMMAND, defaults: { ...own.options, tests: [] } }, extraArguments);
  return {
    files: filesByRunPath(project),
    emptyFolders: project.emptyFolders?.map(toRunPath),
    environment,
    options: extra.options.tests.length > 0 ? extra.options : { ...extra.options, tests: own.options.tests },
    paths: [extra.operands, own.operands].find((paths) => paths.length > 0) ?? [PROJECT_DIRECTORY],
  };
}

/** Lets a command line read the project's argument files and `ROBOT_OPTIONS`. */
export function argumentSourcesOf(project: Project): ArgumentSources {
  return {
    files: new MemoryFileSystem(filesByRunPath(project)),
    environment: new Map(project.runSettings.environment),
    workingDirectory: PROJECT_DIRECTORY,
  };
}

function filesByRunPath({ files }: Project): Record<string, FileContent> {
  return Object.fromEntries([...files].map(([path, content]) => [toRunPath(path), content]));
}
