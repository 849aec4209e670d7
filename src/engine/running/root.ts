import { DataError } from '../errors';
import { locateImport } from '../keywords/import-paths';
import { listenersOf } from '../listeners/listeners';
import { splitNameAndArguments } from '../options/option-paths';
import type { Task } from '../task';
import { setBuiltInVariables, setCommandLineVariables } from '../variables/builtin';
import { readVariableFile } from '../variables/files/read-variables';
import type { Run } from './run';
import { runSuite } from './suite';

/** Sets up the global variables and the listeners that the options name, and runs the root suite. */
export function* runRoot(run: Run): Task<void> {
  const { scopes, options, host, rpa } = run;
  setBuiltInVariables(scopes, options, host, { rpa });
  for (const text of options.variableFiles) yield* importVariableFile(run, text);
  setCommandLineVariables(scopes, options.variables);
  for (const text of options.listeners) yield* importListener(run, text);
  yield* runSuite(run, run.suite);
}

function* importListener(run: Run, text: string): Task<void> {
  try {
    const { name, args } = splitNameAndArguments(text, run.host);
    if (run.extensions) listenersOf(run).add(yield* run.extensions.createListener(name, args));
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    run.log.report({ level: 'ERROR', text: `Taking listener '${text}' into use failed: ${error.message}` });
  }
}

function* importVariableFile({ host, scopes, searchPath, log, extensions }: Run, text: string): Task<void> {
  try {
    const { name, args } = splitNameAndArguments(text, host);
    const path = locateImport('VARIABLES', name, [host.workingDirectory, ...searchPath], host.files);
    scopes.importVariables(yield* readVariableFile(path, args, host, extensions), { overwrite: false });
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    log.report({ level: 'ERROR', text: error.message });
  }
}
