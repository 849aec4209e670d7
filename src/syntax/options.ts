/** The `name=value` options that end FOR, WHILE, EXCEPT and VAR rows, and rows of the Variables section. */
import { listItems } from '../text/wording';
import type { Token } from './tokens';
import { containsVariable } from './variables';

export type OptionName =
  'start' | 'mode' | 'fill' | 'limit' | 'on_limit' | 'on_limit_message' | 'type' | 'scope' | 'separator';
export type Options = Partial<Record<OptionName, string>>;

const CHOICES: readonly (readonly [OptionName, readonly string[]])[] = [
  ['mode', ['STRICT', 'SHORTEST', 'LONGEST']],
  ['on_limit', ['PASS', 'FAIL']],
  ['type', ['GLOB', 'REGEXP', 'START', 'LITERAL']],
  ['scope', ['LOCAL', 'TEST', 'TASK', 'SUITE', 'SUITES', 'GLOBAL']],
];

/** Takes options from the end of `cells`, up to the first cell that is no option or repeats one. */
export function takeOptions(
  cells: readonly Token[],
  names: readonly OptionName[],
): [values: Token[], options: Options] {
  const values = [...cells];
  const options: Options = {};
  for (let last = values.at(-1); last; last = values.at(-1)) {
    const { text } = last;
    const name = names.find((candidate) => text.startsWith(candidate) && text[candidate.length] === '=');
    if (name === undefined || name in options) break;
    options[name] = text.slice(name.length + 1);
    last.type = 'option';
    values.pop();
  }
  return [values, options];
}

export function optionErrors(marker: string, options: Options): string[] {
  return CHOICES.flatMap(([name, choices]) => {
    const value = options[name];
    if (value === undefined || choices.includes(value.toUpperCase()) || containsVariable(value)) return [];
    return `${marker} option '${name}' does not accept value '${value}'. Valid values are ${listItems(choices)}.`;
  });
}
