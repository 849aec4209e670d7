import type { Value } from '../../values/value';
import type { Embedded } from '../arguments/embedded';
import type { ResolvedArguments, ResolveOptions } from '../arguments/resolve';
import type { ArgumentSpec } from '../arguments/spec';
import type { UserKeyword } from '../model';
import type { Task } from '../task';
import type { KeywordContext } from './context';

/** What lookup, the editor and Libdoc know of any keyword. */
interface KeywordFacts {
  readonly name: string;
  readonly args: ArgumentSpec;
  readonly embedded?: Embedded;
  readonly doc: string;
  readonly tags: readonly string[];
  readonly source?: string;
  readonly line?: number;
  /** Why it cannot be called. */
  readonly error?: string;
}

export interface WrittenKeyword extends KeywordFacts {
  readonly kind: 'user';
  readonly definition: UserKeyword;
}

export interface NestedCall {
  readonly name: string;
  readonly args: readonly string[];
}

/** A library's own types, or that its arguments are left as they are. */
export type Conversion = Pick<ResolveOptions, 'custom' | 'convert'>;

export interface LibraryKeyword extends KeywordFacts {
  readonly kind: 'library';
  /** Lines of a test's body that show it in use, and pass. */
  readonly example?: string;
  /**
   * When given, only so many leading arguments are resolved: the others arrive as written, and none by name.
   * Timeouts then apply only to the keywords that it runs.
   */
  readonly resolves?: number;
  /** In a dry run it is really run, or else the calls that it would make are checked. By default, neither. */
  readonly dryRun?: 'run' | ((cells: readonly string[]) => NestedCall[]);
  readonly conversion?: Conversion;
  /** Sees arguments before they are logged: plain ones before its row opens, and all once they are resolved. */
  preview?(values: readonly Value[], context: KeywordContext): void;
  invoke(args: ResolvedArguments, context: KeywordContext): KeywordResult;
}

// biome-ignore lint/suspicious/noConfusingVoidType: most keywords return nothing, which stands for None.
export type KeywordResult = Value | void | Task<Value | void>;

export type Keyword = WrittenKeyword | LibraryKeyword;

export function isTask(result: KeywordResult): result is Extract<KeywordResult, Task<unknown>> {
  return typeof result === 'object' && result !== null && Symbol.iterator in result && 'throw' in result;
}
