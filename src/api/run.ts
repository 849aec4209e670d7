import { createNodeHost } from '../cli/host/node-host';
import { launch } from '../cli/launch';
import { DataError } from '../engine/errors';
import { parseCommandLine } from '../engine/options/command-line';
import { DEFAULT_RUN_OPTIONS, RUN_COMMAND } from '../engine/options/run-options';
import type { ResultEvent } from '../results/events';
import { ResultStore } from '../results/store/result-store';
import { withLibraries } from './declared-libraries';
import type { Library } from './library-functions';
import type { Result } from './result';
import { toTree } from './result-tree';

export interface RunSettings {
  /** Is told of everything as it happens. */
  readonly onEvent?: (event: ResultEvent) => void;
  /** What suites can import by these names. */
  readonly libraries?: Readonly<Record<string, Library>>;
  /** Stops the run gracefully: teardowns run, and the result is still given. */
  readonly signal?: AbortSignal;
}

const SILENT = { output: undefined, log: undefined, report: undefined, console: 'none' } as const;

/**
 * Runs what `robopad run` would with the same words, but writes and prints only what they ask for. It is rejected with
 * a `DataError` when the options or the paths are invalid.
 */
export async function run(words: readonly string[], settings: RunSettings = {}): Promise<Result> {
  const { onEvent, libraries = {}, signal } = settings;
  if (!Array.isArray(words)) throw new DataError("'run' takes an array of options and paths.");
  const host = createNodeHost();
  const command = { table: RUN_COMMAND.table, defaults: { ...DEFAULT_RUN_OPTIONS, ...SILENT } };
  const store = new ResultStore();
  const failures: unknown[] = [];
  const { stop, finished } = withLibraries(libraries, (catalog) =>
    launch(parseCommandLine(command, words, host), host, {
      libraries: catalog,
      listener(event): void {
        store.add(event);
        try {
          if (failures.length === 0) onEvent?.(event);
        } catch (error) {
          // The engine would take it for the failure of whichever keyword was running.
          failures.push(error);
          queueMicrotask(() => stop());
        }
      },
    }),
  );
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  await finished.finally(() => signal?.removeEventListener('abort', stop));
  if (failures.length > 0) throw failures[0];
  return toTree(store);
}
