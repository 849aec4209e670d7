import { createNodeHost } from '../cli/host/node-host';
import { launch } from '../cli/launch';
import { parseCommandLine } from '../engine/options/command-line';
import { DEFAULT_RUN_OPTIONS, RUN_COMMAND } from '../engine/options/run-options';
import { ResultStore } from '../results/store/result-store';
import { withLibraries } from './declared-libraries';
import { eventTranslator, toResult } from './from-engine';
import type { Result, RunEvent } from './result';

export interface RunOptions {
  /** Is told of everything as it happens. The run does not wait for a promise that it returns. */
  readonly onEvent?: (event: RunEvent) => void;
  /** What suites can import by these names: an array of `keyword` declarations, an object of functions, or a class. */
  readonly libraries?: Readonly<Record<string, object>>;
  /** Stops the run gracefully: teardowns run, and the result is still given. */
  readonly signal?: AbortSignal;
}

const COMMAND = {
  table: RUN_COMMAND.table,
  defaults: { ...DEFAULT_RUN_OPTIONS, output: undefined, log: undefined, report: undefined, console: 'none' } as const,
};

/**
 * Runs what `robopad run` would with the same arguments, but writes and prints only what they ask for. It is rejected
 * with a `DataError` when the options or the paths are invalid.
 */
export async function run(args: readonly string[], options: RunOptions = {}): Promise<Result> {
  const { onEvent, libraries = {}, signal } = options;
  if (!Array.isArray(args) || args.some((arg) => typeof arg !== 'string')) {
    throw new TypeError("'run' takes the options and paths as an array of strings.");
  }
  const host = createNodeHost();
  const store = new ResultStore();
  const translate = eventTranslator();
  let failure: { error: unknown } | undefined;
  const { stop, finished } = withLibraries(libraries, (catalog) =>
    launch(parseCommandLine(COMMAND, args, host), host, {
      libraries: catalog,
      listener(event): void {
        store.add(event);
        const translated = onEvent && !failure ? translate(event) : undefined;
        try {
          if (translated) onEvent?.(translated);
        } catch (error) {
          // The engine would take it for the failure of whichever keyword was running.
          failure = { error };
          queueMicrotask(() => stop());
        }
      },
    }),
  );
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  await finished.finally(() => signal?.removeEventListener('abort', stop));
  if (failure) throw failure.error;
  return toResult(store);
}
