import { DataError } from '../../../engine/errors';
import { DEFAULT_RUN_OPTIONS, type RunOptions } from '../../../engine/options/run-options';
import type { AnalysisOptions } from '../../../project/language-server';
import { PROJECT_DIRECTORY, type Project } from '../../../project/project';
import { toRunRequest } from '../../../project/running/run-request';
import { findLanguage } from '../../../syntax/languages';
import { cachedByIdentity } from '../../../text/cache';

/** Invalid run options are left out here. Run and the options dialog report them. */
export const analysisOptionsOf = cachedByIdentity((project: Project): AnalysisOptions => {
  const { languages, variables, variableFiles, pythonPath } = runOptionsOf(project);
  const known = languages.filter((name) => findLanguage(name) !== undefined);
  return { languages: known, variables, variableFiles, pythonPath, workingDirectory: PROJECT_DIRECTORY };
});

function runOptionsOf(project: Project): RunOptions {
  const { commandLine, environment } = project.runSettings;
  if (commandLine.length + environment.length === 0) return DEFAULT_RUN_OPTIONS;
  try {
    return toRunRequest(project).options;
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return DEFAULT_RUN_OPTIONS;
  }
}
