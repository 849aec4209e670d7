import type { ExpressionScope } from '../expressions/scope';
import type { ImportLanguages } from '../syntax/parse';
import type { Value } from '../values/value';
import type { TypeInfo } from './arguments/spec';
import type { BuildExtensions } from './building/extensions';
import type { CustomTypes } from './conversion/converter';
import type { LibraryDefinition } from './keywords/library';
import type { Listener } from './listeners/listener';
import type { RunOptions } from './options/run-options';
import type { RunLog } from './running/log';
import type { Run } from './running/run';
import type { Task } from './task';

/** A type, with what it takes to convert to it. */
export interface TypeHint {
  readonly type: TypeInfo;
  readonly custom?: CustomTypes;
}

/** How one run reaches users' own code. Every `name` is a module's name or an absolute path. */
export interface Extensions {
  /** Called before the suite is built, when the options name code for that. Its problems go to `log`. */
  loadForBuild(options: RunOptions, log: RunLog): Promise<BuildExtensions>;
  /** It may throw `NotReady`. */
  readonly importLanguages: ImportLanguages;
  /** Called once, before anything is imported. */
  attach(run: Run): void;
  /** Called when the run has ended, however it did. */
  detach(): void;
  /** `undefined` leaves the name to the standard libraries. */
  findLibrary(name: string): Task<LibraryDefinition | undefined>;
  /** For `--listener`. Throws a `DataError` that says why there is none. */
  createListener(name: string, args: readonly string[]): Task<Listener>;
  /** Runs a variable file that is code. The names have no decoration. */
  readVariables(name: string, args: readonly Value[]): Task<[name: string, value: Value][]>;
  /** Evaluates what the native evaluator declines. It may throw `NotReady`. */
  evaluate(source: string, scope: ExpressionScope): Value;
  /** Reads a value as Python's type hint, such as an enumeration or `list[int]`. It may throw `NotReady`. */
  readTypeHint(hint: Value): TypeHint;
  /** Whether expressions must leave a top-level module to `evaluate`. */
  hasModule(name: string): boolean;
}
