import { Interpreter } from '../expressions/interpreter';
import type { World } from '../expressions/world';
import type { EventListener } from '../results/events';
import { ENGLISH, type Language } from '../syntax/languages';
import { buildSuite } from './building/build-suite';
import { languagesFromOptions } from './building/languages';
import { DataError } from './errors';
import type { Extensions } from './extensions';
import type { Host } from './host';
import { locateImport } from './keywords/import-paths';
import type { LibraryCatalog } from './keywords/library';
import type { Suite } from './model';
import { resolvePythonPath, splitNameAndArguments } from './options/option-paths';
import type { RunOptions } from './options/run-options';
import { runBody } from './running/body';
import { createContext } from './running/context';
import { drive } from './running/drive';
import { blockFor } from './running/drive-now';
import { RunLog } from './running/log';
import type { OpenLibrary, Run } from './running/run';
import { runningSuite, runSuite } from './running/suite';
import type { Task } from './task';
import { setBuiltInVariables, setCommandLineVariables } from './variables/builtin';
import { readVariableFile } from './variables/files';
import { VariableScopes } from './variables/scopes';

export interface RunRequest {
  /** Suite files and directories, absolute or relative to the host's working directory. */
  readonly paths: readonly string[];
  readonly options: RunOptions;
  readonly host: Host;
  readonly libraries: LibraryCatalog;
  /** Without them, only the standard libraries and the native evaluator are there. */
  readonly extensions?: Extensions;
  readonly listener: EventListener;
  /** Also send each keyword's resolved arguments and the sides of failed comparisons. */
  readonly explain?: boolean;
  /** Gives the suite to run in place of the one that was built. */
  readonly adaptSuite?: (suite: Suite) => Suite;
  /** Is given the run before anything has happened in it, for a debugger or a recorder to attach itself. */
  readonly onStart?: (run: Run) => void;
  /** Is given every library that the run imported, as it ends. */
  readonly onLibraries?: (libraries: readonly OpenLibrary[]) => void;
}

export interface Execution {
  /** Rejects with a `DataError`, before any suite has started, when the data or the options leave nothing to run. */
  readonly finished: Promise<void>;
  /** Fails the running keyword and the remaining tests. Teardowns still run. */
  stop(): void;
}

/** Builds the suites and runs them, telling `listener` of everything that happens. */
export function execute(request: RunRequest): Execution {
  const stop = new AbortController();
  return { finished: buildAndRun(request, stop), stop: () => stop.abort() };
}

async function buildAndRun(request: RunRequest, stop: AbortController): Promise<void> {
  const { paths, options, host, listener } = request;
  const log = new RunLog(listener, host.clock, options.logLevel);
  const suite = buildSuite(paths, options, host, (problem) => log.report(problem));
  const run = createRun(request, request.adaptSuite?.(suite) ?? suite, log, stop);
  request.onStart?.(run);
  request.extensions?.attach(run);
  try {
    await drive(run, runFromTop(run));
    request.onLibraries?.(run.libraries);
  } finally {
    request.extensions?.detach();
  }
}

function createRun(request: RunRequest, suite: Suite, log: RunLog, stop: AbortController): Run {
  const { options, host, libraries, extensions, explain = false } = request;
  const languages = [...new Set([ENGLISH, ...languagesFromOptions(options.languages), ...languagesIn(suite)])];
  const run: Run = {
    host,
    options,
    log,
    stop,
    languages,
    rpa: suite.rpa,
    explains: explain,
    catalog: libraries,
    extensions,
    scopes: new VariableScopes({
      host,
      report: (problem) => log.report(problem),
      log: (level, text) => log.write(level, text),
      languages: () => run.languages,
      interpreter: new Interpreter(
        worldOf(host, extensions, (milliseconds) => blockFor(milliseconds, host.clock, run)),
      ),
      fallback: extensions?.evaluate,
    }),
    context: createContext(() => run),
    runBody: (steps, mode) => runBody(run, steps, mode),
    resources: new Map(),
    libraries: [],
    preparedCalls: new WeakMap(),
    searchPath: resolvePythonPath(options.pythonPath, host),
    suite: runningSuite(suite, undefined, { languages }),
    test: undefined,
    keywords: [],
    depth: 0,
    dryRunBlocks: new Set(),
    timeout: undefined,
    armedTimeout: undefined,
    nextBreath: 0,
    exit: undefined,
  };
  return run;
}

function worldOf(host: Host, extensions: Extensions | undefined, block: World['block']): World {
  return {
    ...host,
    get workingDirectory() {
      return host.workingDirectory;
    },
    block,
    hasModule: extensions?.hasModule,
  };
}

function languagesIn({ resource, suites }: Suite): Language[] {
  return [...resource.languages, ...suites.flatMap(languagesIn)];
}

function* runFromTop(run: Run): Task<void> {
  const { scopes, options, host, rpa } = run;
  setBuiltInVariables(scopes, options, host, { rpa });
  for (const text of options.variableFiles) yield* importVariableFile(run, text);
  setCommandLineVariables(scopes, options.variables);
  yield* runSuite(run, run.suite);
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
