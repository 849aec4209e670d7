import { Interpreter } from '../../expressions/interpreter';
import type { World } from '../../expressions/world';
import { ENGLISH, type Language } from '../../syntax/languages';
import type { Extensions } from '../extensions';
import type { Host } from '../host';
import type { LibraryCatalog } from '../keywords/library';
import type { Suite } from '../model';
import { importSearchPath } from '../options/option-paths';
import type { RunOptions } from '../options/run-options';
import { VariableScopes } from '../variables/scopes';
import { runBody } from './body';
import { createContext } from './calls/context';
import { blockFor } from './drive-now';
import type { RunLog } from './log';
import type { Run } from './run';
import { runningSuite } from './suite';

export interface RunSetup {
  readonly options: RunOptions;
  readonly host: Host;
  readonly libraries: LibraryCatalog;
  /** Without them, only the standard libraries and the native evaluator are there. */
  readonly extensions?: Extensions;
  /** Also send each keyword's resolved arguments and the sides of failed comparisons. */
  readonly explain?: boolean;
}

/** `given` are the languages that the options switch on. */
export function createRun(
  request: RunSetup,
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
      mask: log.mask,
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
    searchPath: importSearchPath(options.pythonPath, host),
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
