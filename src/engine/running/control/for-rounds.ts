/** The values of each round of a FOR loop, in all its flavours. */

import { splitFromEquals } from '../../../syntax/escapes';
import { isDictVariable } from '../../../syntax/variables';
import { plural } from '../../../text/wording';
import { PyDict } from '../../../values/containers/dict';
import { PyTuple } from '../../../values/containers/tuple';
import { PyError } from '../../../values/errors';
import { hashKey } from '../../../values/hash';
import { getItem } from '../../../values/items';
import { iterate } from '../../../values/iterate';
import type { Value } from '../../../values/value';
import { DataError } from '../../errors';
import type { ForLoop } from '../../model';
import type { Variables } from '../../variables/variables';
import { explainingErrors, prefixed } from '../describe-error';
import { syntaxError } from '../rows';
import type { Run } from '../run';
import { rangeOf } from './for-range';
import { zipOf } from './for-zip';

export function roundsOf(run: Run, loop: ForLoop): Iterable<Value[]> {
  const variables = run.scopes.current;
  const width = loop.assign.length;
  if (loop.values.some((cell) => isDictVariable(cell))) return dictionaryRounds(loop, variables);
  warnOfNamedValues(run, loop.values);
  const start = startOf(loop, variables);
  const values = variables.replaceList(loop.values);
  switch (loop.flavor) {
    case 'IN':
      return inGroups(values, values.length, width);
    case 'IN RANGE': {
      const { numbers, count } = rangeOf(values, variables);
      return inGroups(numbers, count, width);
    }
    case 'IN ENUMERATE':
      return numbered(inGroups(values, values.length, Math.max(width - 1, 1), { indexed: true }), start);
    case 'IN ZIP':
      return zipOf(run, loop, values, () => checkMultiple(values.length, width));
  }
}

function warnOfNamedValues(run: Run, cells: readonly string[]): void {
  const items = cells.map((cell) => splitFromEquals(cell));
  const [name, value] = items[0] ?? [];
  if (name === undefined || items.some((item) => item[1] === undefined)) return;
  run.log.write(
    'WARN',
    `FOR loop iteration over values that are all in 'name=value' format like '${name}=${value}' is deprecated. In ` +
      'the future this syntax will mean iterating over names and values separately like when iterating over ' +
      `'&{dict} variables. Escape at least one of the values like '${name}\\=${value}' to use normal FOR loop ` +
      'iteration and to disable this warning.',
  );
}

function startOf({ start }: ForLoop, variables: Variables): bigint {
  if (!start) return 0n;
  return explainingErrors('Invalid FOR IN ENUMERATE start value', () => {
    const text = variables.replaceString(start);
    if (!/^\s*[+-]?\d+\s*$/.test(text)) throw new DataError(`Value must be an integer, got '${text}'.`);
    return BigInt(text);
  });
}

function checkMultiple(count: number, width: number, { indexed = false } = {}): void {
  if (count % width === 0) return;
  const [loop, note] = indexed ? ['FOR IN ENUMERATE', ' (excluding the index)'] : ['FOR', ''];
  throw new DataError(
    `Number of ${loop} loop values should be multiple of its variables${note}. ` +
      `Got ${width} variables but ${count} value${plural(count)}.`,
  );
}

function inGroups(values: Iterable<Value>, count: number, width: number, wording = {}): Iterable<Value[]> {
  checkMultiple(count, width, wording);
  return groupsOf(values, width);
}

function* groupsOf(values: Iterable<Value>, width: number): Iterable<Value[]> {
  let group: Value[] = [];
  for (const value of values) {
    if (group.push(value) < width) continue;
    yield group;
    group = [];
  }
}

function* numbered(rounds: Iterable<Value[]>, start: bigint): Iterable<Value[]> {
  let index = start;
  for (const round of rounds) yield [index++, ...round];
}

function dictionaryRounds(loop: ForLoop, variables: Variables): Iterable<Value[]> {
  const { flavor, assign } = loop;
  if (flavor === 'IN RANGE' || flavor === 'IN ZIP') {
    throw syntaxError(`FOR ${flavor} loops do not support iterating over dictionaries.`);
  }
  const start = startOf(loop, variables);
  const items = Array.from(mergeItems(loop.values, variables).entries(), (entry) => [...entry]);
  const [name, widths, maxWidth] = flavor === 'IN' ? ['FOR', '1 or 2', 2] : [`FOR ${flavor}`, '1-3', 3];
  if (assign.length > maxWidth) {
    throw syntaxError(
      `Number of ${name} loop variables must be ${widths} when iterating over dictionaries, got ${assign.length}.`,
    );
  }
  if (flavor === 'IN') return items;
  return numbered(assign.length === 2 ? items.map((item) => [new PyTuple(item)]) : items, start);
}

function mergeItems(cells: readonly string[], variables: Variables): PyDict {
  const merged = new PyDict();
  for (const cell of cells) {
    if (isDictVariable(cell)) {
      const dictionary = variables.replaceScalar(cell);
      for (const key of iterate(dictionary)) merged.set(key, getItem(dictionary, key));
      continue;
    }
    const [key, value] = splitFromEquals(cell);
    if (value === undefined) {
      throw syntaxError(
        `Invalid FOR loop value '${cell}'. When iterating over dictionaries, values must be '&{dict}' variables or ` +
          "use 'key=value' syntax.",
      );
    }
    try {
      const resolvedKey = variables.replaceScalar(key);
      // Checked apart from the dictionary, which would word the error otherwise.
      hashKey(resolvedKey);
      merged.set(resolvedKey, variables.replaceScalar(value));
    } catch (error) {
      throw error instanceof PyError ? prefixed(`Invalid dictionary item '${cell}'`, error) : error;
    }
  }
  return merged;
}
