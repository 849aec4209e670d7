import type { EventListener } from '../results/events';
import { buildSuite, emptySuite } from './building/build-suite';
import { needsCodeToBuild, withoutCode } from './building/extensions';
import { loadReaderFor } from './building/rerun';
import type { ResultFileKind } from './listeners/listener';
import type { ReportProblem, Suite } from './model';
import { createRun, type RunSetup } from './running/create-run';
import { drive } from './running/drive';
import { RunLog } from './running/log';
import { runRoot } from './running/root';
import type { OpenLibrary, Run } from './running/run';
import { NotReady, type Task } from './task';
import { setBuiltInVariables } from './variables/builtin';

export interface RunRequest extends RunSetup {
  /** Suite files and directories, absolute or relative to the host's working directory. */
  readonly paths: readonly string[];
  readonly listener: EventListener;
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
    await drive(run, runRoot(run));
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
  const run = createRun(request, emptySuite(undefined), [], log, new AbortController());
  setBuiltInVariables(run.scopes, options, host, { rpa: false });
  extensions?.attach(run);
  try {
    return await drive(run, task(run));
  } finally {
    extensions?.detach();
  }
}
