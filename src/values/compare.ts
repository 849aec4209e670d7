import { compareText } from '../text/normalize';
import { PyError, typeError } from './errors';
import { checkNesting } from './limits';
import { messageTypeName } from './types';
import { type OrderOperator, PyObject, type Value } from './value';

export function isNumeric(value: Value): value is boolean | bigint | number {
  return typeof value === 'bigint' || typeof value === 'number' || typeof value === 'boolean';
}

/** Python's `==`. */
export function equals(left: Value, right: Value): boolean {
  if (left === right) return true;
  if (typeof left !== 'object' && typeof right !== 'object') {
    // JavaScript orders a bigint and a number exactly.
    return isNumeric(left) && isNumeric(right) && left <= right && left >= right;
  }
  try {
    if (Array.isArray(left) && Array.isArray(right)) return sequencesEqual(left, right);
    const answer = left instanceof PyObject ? left.equals?.(right) : undefined;
    return answer ?? (right instanceof PyObject ? right.equals?.(left) : undefined) ?? false;
  } catch (error) {
    // Containers that hold themselves exhaust the stack, in Python too.
    if (!(error instanceof PyError)) checkNesting(error instanceof RangeError ? Infinity : 0, 'in comparison');
    throw error;
  }
}

/** How containers compare their items: `nan` is found because it is the same object. */
export function isSameOrEqual(left: Value, right: Value): boolean {
  return Object.is(left, right) || equals(left, right);
}

export function sequencesEqual(left: readonly Value[], right: readonly Value[]): boolean {
  return left.length === right.length && left.every((item, index) => isSameOrEqual(item, right[index] ?? null));
}

const MIRRORED = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' } as const;

/** Python's `<`, `<=`, `>` and `>=`. */
export function order(operator: OrderOperator, left: Value, right: Value): boolean {
  if (isNumeric(left) && isNumeric(right)) return orderNumbers(operator, left, right);
  if (typeof left === 'string' && typeof right === 'string') return orderNumbers(operator, compareText(left, right), 0);
  if (Array.isArray(left) && Array.isArray(right)) return orderSequences(operator, left, right);
  const answer =
    (left instanceof PyObject ? left.order?.(operator, right) : undefined) ??
    (right instanceof PyObject ? right.order?.(MIRRORED[operator], left) : undefined);
  if (answer !== undefined) return answer;
  throw typeError(
    `'${operator}' not supported between instances of '${messageTypeName(left)}' and '${messageTypeName(right)}'`,
  );
}

type Numeric = boolean | bigint | number;

export function orderNumbers(operator: OrderOperator, left: Numeric, right: Numeric): boolean {
  switch (operator) {
    case '<':
      return left < right;
    case '<=':
      return left <= right;
    case '>':
      return left > right;
    case '>=':
      return left >= right;
  }
}

export function orderSequences(operator: OrderOperator, left: readonly Value[], right: readonly Value[]): boolean {
  for (const [index, item] of left.entries()) {
    const other = right[index];
    if (other === undefined) break;
    if (!isSameOrEqual(item, other)) return order(operator, item, other);
  }
  return orderNumbers(operator, left.length, right.length);
}

/** Python's `sorted`: a new list, stable also when reversed. */
export function sorted<Item extends Value>(
  items: Iterable<Item>,
  key?: (item: Item) => Value,
  reverse = false,
): Item[] {
  const entries = Array.from(items, (item) => ({ item, key: key ? key(item) : item }));
  if (reverse) entries.reverse();
  entries.sort((left, right) => (order('<', left.key, right.key) ? -1 : order('<', right.key, left.key) ? 1 : 0));
  if (reverse) entries.reverse();
  return entries.map(({ item }) => item);
}
