/** What a run tells the page beyond Robot Framework's log. */

import type { Mask } from '../../../text/mask';
import { isMapping } from '../../../values/containers/dict';
import { PyTuple } from '../../../values/containers/tuple';
import { getItem } from '../../../values/items';
import { toList } from '../../../values/iterate';
import type { Value } from '../../../values/value';
import type { ResolvedArguments } from '../../arguments/resolve';
import { showValue } from '../brief';
import type { Run } from '../run';

const MAX_ARGUMENTS = 50;
const MAX_ARGUMENT_LENGTH = 300;
const MAX_SIDE_LENGTH = 100_000;
const MAX_TRACEBACK_LENGTH = 20_000;
const MAX_SIDE_ITEMS = 2000;

export function noteArguments(run: Run, { positional, named }: ResolvedArguments): void {
  // Suites switch logging off to keep values out of sight.
  if (positional.length + named.length === 0 || run.log.level === 'NONE') return;
  const { mask } = run.log;
  const values = positional.slice(0, MAX_ARGUMENTS).map((value) => show(value, mask));
  for (const [name, value] of named.slice(0, MAX_ARGUMENTS)) values.push(`${name}=${show(value, mask)}`);
  run.log.noteArguments(values);
}

export function noteComparison(run: Run, first: Value, second: Value): void {
  if (!run.explains || run.log.level === 'NONE') return;
  const { mask } = run.log;
  const asText = typeof first === 'string' && typeof second === 'string';
  const side = (value: Value): string =>
    mask.hide(asText ? String(value) : linesOf(value, mask).join('\n'), MAX_SIDE_LENGTH);
  run.log.noteComparison(side(first), side(second));
}

/** A DEBUG log has it already. */
export function noteTraceback({ explains, log }: Run, traceback: string): void {
  if (explains && log.level !== 'NONE' && !log.shows('DEBUG'))
    log.noteTraceback(log.mask.hide(traceback, MAX_TRACEBACK_LENGTH));
}

/** An item on each line, with a dictionary's sorted, so that a line diff shows what differs. */
function linesOf(value: Value, mask: Mask): string[] {
  const itemsOf = (): Value[] => toList(value).slice(0, MAX_SIDE_ITEMS);
  if (isMapping(value))
    return itemsOf()
      .map((key) => `${show(key, mask)}: ${show(getItem(value, key), mask)}`)
      .sort();
  return (Array.isArray(value) || value instanceof PyTuple ? itemsOf() : [value]).map((item) => show(item, mask));
}

function show(value: Value, mask: Mask): string {
  return showValue(value, MAX_ARGUMENT_LENGTH, mask);
}
