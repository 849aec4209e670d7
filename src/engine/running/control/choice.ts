import { listItems } from '../../../text/wording';
import { DataError } from '../../errors';
import type { Variables } from '../../variables/variables';

/** An option of a control structure, such as `mode=` or `scope=`: one of `choices`, written in any case. */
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
