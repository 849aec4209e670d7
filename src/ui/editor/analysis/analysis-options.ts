import { DataError } from '../../../engine/errors';
import { importSearchPath } from '../../../engine/options/option-paths';
import { DEFAULT_RUN_OPTIONS, type RunOptions } from '../../../engine/options/run-options';
import type { AnalysisOptions } from '../../../project/language-server';
import { PROJECT_DIRECTORY, type Project } from '../../../project/project';
import type { RunRequest } from '../../../project/running/protocol';
import { argumentSourcesOf, toRunRequest } from '../../../project/running/run-request';
import { findLanguage } from '../../../syntax/languages';
import { cachedByIdentity } from '../../../text/cache';

export const analysisOptionsOf = cachedByIdentity((project: Project): AnalysisOptions => {
  const { languages, variables, variableFiles, preRunModifiers, listeners, pythonPath } = runOptionsOf(project);
  return {
    languages: languages.filter((name) => findLanguage(name)),
    languageFiles: languages.filter((name) => !findLanguage(name)),
    variables,
    variableFiles,
    preRunModifiers,
    listeners,
    searchPath: searchPathOf(project, pythonPath),
    workingDirectory: PROJECT_DIRECTORY,
  };
});

function runOptionsOf(project: Project): RunOptions {
  const { commandLine, environment } = project.runSettings;
  const hasSettings = commandLine.length + environment.length > 0;
  return (hasSettings && validRunRequest(project)?.options) || DEFAULT_RUN_OPTIONS;
}

/** `undefined` for invalid run options, which Run and the options dialog report. */
export function validRunRequest(project: Project): RunRequest | undefined {
  try {
    return toRunRequest(project);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return undefined;
  }
}

function searchPathOf(project: Project, pythonPath: readonly string[]): string[] {
  if (pythonPath.length + project.runSettings.environment.length === 0) return [];
  const sources = argumentSourcesOf(project);
  return importSearchPath(pythonPath, sources);
}
