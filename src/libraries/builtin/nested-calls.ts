/** What the keywords that run other keywords have in common. */
import { DataError } from '../../engine/errors';
import type { KeywordContext } from '../../engine/keywords/context';
import type { LibraryKeyword } from '../../engine/keywords/keyword';
import { attemptKeyword } from '../../engine/running/calls/context';
import { type Failure, Interrupted, isCatchable, type Outcome } from '../../engine/running/failure';
import type { Task } from '../../engine/task';
import type { EvaluateOptions } from '../../engine/variables/evaluation';
import { PyError } from '../../values/errors';
import { isTruthy } from '../../values/truth';
import { plainOf, type Value } from '../../values/value';

export const NESTED_CALL = ['name: KeywordName', '/', '*args: KeywordArgument'] as const;

/** The traits of a keyword whose argument at `index` names the keyword to run, with its arguments after it. */
export function runsKeywordAt(index: number): Pick<LibraryKeyword, 'resolves' | 'dryRun'> {
  return {
    resolves: index,
    dryRun(cells) {
      const [name, ...args] = cells.slice(index);
      return name === undefined ? [] : [{ name, args }];
    },
  };
}

/** A keyword's expression fails with a `RuntimeError`, which is what Python code catches and a DEBUG log shows. */
export function evaluateArgument(expression: Value, { variables }: KeywordContext, options?: EvaluateOptions): Value {
  try {
    return variables.evaluate(plainOf(expression), options);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    throw new PyError('RuntimeError', error.message, { cause: new PyError('robot.errors.DataError', error.message) });
  }
}

/** A string is evaluated as an expression first. */
export function holds(condition: Value, context: KeywordContext): boolean {
  return isTruthy(typeof plainOf(condition) === 'string' ? evaluateArgument(condition, context) : condition);
}

/** Runs a keyword and gives its failure in place of throwing it, unless that is one that nothing may catch. */
export function* catching(
  { run }: KeywordContext,
  name: Value,
  args: readonly Value[],
): Task<{ value: Value; failure: Failure | undefined }> {
  const { outcome, value } = yield* attemptKeyword(run, name, args);
  if (outcome && (outcome.kind !== 'failure' || !isCatchable(outcome))) throw new Interrupted(outcome);
  return { value, failure: outcome };
}

export function passOn(outcome: Outcome): void {
  if (outcome) throw new Interrupted(outcome);
}
