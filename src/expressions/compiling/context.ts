import type { TextEvaluator } from '../builtins/eval';
import type { Expression } from '../parsing/tree';
import type { Code } from './frame';

/** The compile-time twin of a `Frame`. */
export interface Block {
  /** Python compiles list, set and dict comprehensions inline, so they see what the code around them sees. */
  readonly kind: 'lambda' | 'generator' | 'inline';
  readonly names: readonly string[];
  readonly parent: Block | undefined;
}

/** A use of a name that is not local, such as `os.path.join`. */
export interface Reference {
  readonly name: string;
  readonly attributes: string[];
  /** Outside lambdas and generators, where modules import themselves. */
  readonly isTopLevel: boolean;
}

/** What the parts of the compiler share. */
export interface Context {
  block: Block | undefined;
  readonly references: Reference[];
  /** The attributes that the expression reads, and the built-ins with effects that it calls. */
  readonly mentions: string[];
  readonly evaluateText: TextEvaluator;
  compile(node: Expression): Code;
}

export function within<Result>(
  context: Context,
  kind: Block['kind'],
  names: readonly string[],
  work: () => Result,
): Result {
  const parent = context.block;
  context.block = { kind, names, parent };
  const result = work();
  context.block = parent;
  return result;
}
