import type { MessageLevel } from '../../results/events';
import type { Value } from '../../values/value';
import type { Host } from '../host';
import type { Run } from '../running/run';
import type { Task } from '../task';
import type { Variables } from '../variables/variables';

/** `HTML` and `CONSOLE` log at INFO: the first as HTML, the second to the console too. */
export type WriteLevel = Exclude<MessageLevel, 'FAIL' | 'SKIP'> | 'HTML' | 'CONSOLE';

export interface WriteOptions {
  readonly html?: boolean;
  /** By default only warnings and errors reach the console. */
  readonly console?: boolean;
  /** Milliseconds since 1970. By default, now. */
  readonly time?: number;
}

/** What a library keyword can do while it runs. To fail, it throws a `PyError` or a `KeywordFailure`. */
export interface KeywordContext {
  readonly host: Host;
  /** The caller's scope. */
  readonly variables: Variables;
  /** Pass a function where the text is costly and the level is seldom shown. */
  log(text: string | (() => string), level?: WriteLevel, options?: WriteOptions): void;
  print(text: string, stream?: 'stdout' | 'stderr'): void;
  /** Call it before failing a comparison, and the log can show the difference. */
  noteComparison(first: Value, second: Value): void;
  /** Name and arguments are cells, as in a suite. A failure is thrown as `Interrupted`. */
  runKeyword(name: Value, args?: readonly Value[]): Task<Value>;
  /** The engine's own state, for BuiltIn and the bridges. Not part of the library API. */
  readonly run: Run;
}
