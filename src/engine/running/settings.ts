/** Resolving the options of control structures, such as `mode=` and `scope=`. */
import { listItems } from '../../text/wording';
import { DataError } from '../errors';
import { NotReady } from '../task';
import type { Variables } from '../variables/variables';
import { describeError } from './describe-error';

/** Puts `prefix` before the message of whatever `action` throws. */
export function explainingErrors<Result>(prefix: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw prefixed(prefix, error);
  }
}

export function prefixed(prefix: string, error: unknown): Error {
  return error instanceof NotReady ? error : new DataError(`${prefix}: ${describeError(error)}`);
}

/** One of `choices`, written in any case. */
export function resolveChoice<Choice extends string>(
  cell: string,
  choices: readonly Choice[],
  variables: Variables,
): Choice {
  const value = variables.replaceString(cell);
  const choice = choices.find((candidate) => candidate === value.toUpperCase());
  if (choice === undefined) {
    throw new DataError(`Value '${value}' is not accepted. Valid values are ${listItems(choices)}.`);
  }
  return choice;
}
