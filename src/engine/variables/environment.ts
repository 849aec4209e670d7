import type { Interpreter } from '../../expressions/interpreter';
import type { ExpressionScope } from '../../expressions/scope';
import type { Language } from '../../syntax/languages';
import type { Mask } from '../../text/mask';
import type { Value } from '../../values/value';
import type { Host } from '../host';
import type { ReportProblem } from '../model';

/** What all the scopes of one run share. */
export interface VariableEnvironment {
  readonly host: Pick<Host, 'environment'>;
  /** The environment variables that a `Secret` was put in or read from, each with its value at that time. */
  readonly secretsInEnvironment: Map<string, string>;
  readonly mask?: Mask;
  readonly interpreter: Interpreter;
  readonly report: ReportProblem;
  log(level: 'WARN', text: string): void;
  /** Those in force now, for translated Booleans. */
  languages(): readonly Language[];
  /** Evaluates what the native evaluator declines. It throws `NotReady` until it is loaded. */
  readonly fallback?: (source: string, scope: ExpressionScope) => Value;
}
