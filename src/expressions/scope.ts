import type { Value } from '../values/value';
import type { Interpreter } from './interpreter';

/** What the names in an expression mean. */
export interface ExpressionScope {
  readonly interpreter: Interpreter;
  /**
   * Gives the value of `$name`, or throws. Without it the expression is plain Python: `$` is a syntax error, and
   * modules do not import themselves.
   */
  readonly variable?: (name: string) => Value;
  /** Bare names, which hide built-ins and automatically imported modules. */
  readonly names?: ReadonlyMap<string, Value>;
  /** Modules to import first. Unlike the automatic ones they are seen in lambdas and generators too. */
  readonly modules?: readonly string[];
}
