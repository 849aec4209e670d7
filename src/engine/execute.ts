import { Interpreter } from '../expressions/interpreter';
import type { World } from '../expressions/world';
import type { EventListener } from '../results/events';
import { ENGLISH, type Language } from '../syntax/languages';
import { buildSuite, emptySuite } from './building/build-suite';
import { needsCodeToBuild, withoutCode } from './building/extensions';
import { loadReaderFor } from './building/rerun';
import { DataError } from './errors';
import type { Extensions } from './extensions';
import type { Host } from './host';
import { locateImport } from './keywords/import-paths';
import type { LibraryCatalog } from './keywords/library';
import type { ResultFileKind } from './listeners/listener';
import { listenersOf } from './listeners/listeners';
import type { ReportProblem, Suite } from './model';
import { pathFromEnvironment, resolvePythonPath, splitNameAndArguments } from './options/option-paths';
import type { RunOptions } from './options/run-options';
import { runBody } from './running/body';
import { createContext } from './running/context';
import { drive } from './running/drive';
import { blockFor } from './running/drive-now';
import { RunLog } from './running/log';
import type { OpenLibrary, Run } from './running/run';
import { runningSuite, runSuite } from './running/suite';
import { NotReady, type Task } from './task';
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
  /** Is called when the root suite has ended and before listeners are closed. `announce` tells them of a file. */
  readonly writeResults?: (announce: AnnounceFile) => Promise<void>;
  /** Is given every library that the run imported, as it ends. */
  readonly onLibraries?: (libraries: readonly OpenLibrary[]) => void;
}

export type AnnounceFile = (kind: ResultFileKind, path: string | undefined) => Promise<void>;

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
  const { paths, options, host, listener, extensions } = request;
  const log = new RunLog(listener, host.clock, options.logLevel);
  const code =
    extensions && needsCodeToBuild(options) ? await extensions.loadForBuild(options, log) : withoutCode(options);
  const readResult = await loadReaderFor(options, host);
  const importLanguages = extensions?.importLanguages;
  const suite = await buildWhenReady(log, (report) =>
    buildSuite(paths, options, host, report, { ...code, readResult, importLanguages }),
  );
  const run = createRun(request, request.adaptSuite?.(suite) ?? suite, code.languages, log, stop);
  request.onStart?.(run);
  extensions?.attach(run);
  try {
    await drive(run, runFromTop(run));
    request.onLibraries?.(run.libraries);
    await request.writeResults?.(
      async (kind, path) => run.listeners && drive(run, run.listeners.announceFile(kind, path)),
    );
    if (run.listeners) await drive(run, run.listeners.close());
  } finally {
    extensions?.detach();
  }
}

/** Starts over if a file's language needs Python, without reporting the earlier files' problems twice. */
async function buildWhenReady(log: RunLog, build: (report: ReportProblem) => Suite): Promise<Suite> {
  let reported = 0;
  for (;;) {
    let found = 0;
    try {
      return build((problem) => {
        if (++found > reported) log.report(problem);
      });
    } catch (error) {
      if (!(error instanceof NotReady)) throw error;
      reported = found;
      await error.load();
    }
  }
}

/** Gives `task` a run in which no suite is started, so that it can import libraries. */
export async function performWithoutSuite<Result>(
  request: Omit<RunRequest, 'paths'>,
  task: (run: Run) => Task<Result>,
): Promise<Result> {
  const { options, host, listener, extensions } = request;
  const log = new RunLog(listener, host.clock, options.logLevel);
  const run = createRun({ ...request, paths: [] }, emptySuite(undefined), [], log, new AbortController());
  setBuiltInVariables(run.scopes, options, host, { rpa: false });
  extensions?.attach(run);
  try {
    return await drive(run, task(run));
  } finally {
    extensions?.detach();
  }
}

function createRun(
  request: RunRequest,
  suite: Suite,
  given: readonly Language[],
  log: RunLog,
  stop: AbortController,
): Run {
  const { options, host, libraries, extensions, explain = false } = request;
  const languages = [...new Set([ENGLISH, ...given, ...languagesIn(suite)])];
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
    searchPath: [...resolvePythonPath(options.pythonPath, host), ...pathFromEnvironment(host)],
    listeners: undefined,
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
