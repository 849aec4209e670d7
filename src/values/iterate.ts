import { textLength } from './code-points';
import { isSameOrEqual } from './compare';
import { ListBuilder } from './containers/list-builder';
import { typeError } from './errors';
import { checkItemCount } from './limits';
import { messageTypeName } from './types';
import { PyObject, plainOf, type Value } from './value';

export function isIterable(value: Value): boolean {
  return (
    typeof value === 'string' || Array.isArray(value) || (value instanceof PyObject && value.iterate !== undefined)
  );
}

export function iterate(value: Value): Iterable<Value> {
  if (Array.isArray(value) || typeof value === 'string') return value;
  if (value instanceof PyObject && value.iterate) return value.iterate();
  throw typeError(`'${messageTypeName(value)}' object is not iterable`);
}

/** For a caller that keeps every item: a source that is known to have too many is refused before the first. */
export function iterateToKeep(value: Value): Iterable<Value> {
  const items = iterate(value);
  if (typeof value === 'string' || (value instanceof PyObject && value.length)) checkItemCount(length(value));
  return items;
}

/** Python's `list(value)`: always a new list. */
export function toList(value: Value): Value[] {
  if (Array.isArray(value)) return value.slice();
  if (!(value instanceof PyIterator)) return listOf(iterateToKeep(value));
  const builder = new ListBuilder();
  for (const item of value.iterate()) builder.add(item);
  return builder.items;
}

function listOf(source: Iterable<Value>): Value[] {
  const items: Value[] = [];
  for (const item of source) checkItemCount(items.push(item));
  return items;
}

/** What `collections.abc.Sequence` covers. */
export function isSequence(value: Value): boolean {
  return (
    typeof value === 'string' || Array.isArray(value) || (value instanceof PyObject && value.collection === 'sequence')
  );
}

/** Python's `len(value)`. */
export function length(value: Value): number {
  if (Array.isArray(value)) return value.length;
  if (typeof value === 'string') return textLength(value);
  if (value instanceof PyObject && value.length) return value.length();
  throw typeError(`object of type '${messageTypeName(value)}' has no len()`);
}

/** Python's `item in container`. */
export function contains(container: Value, item: Value): boolean {
  if (typeof container === 'string') {
    const part = plainOf(item);
    if (typeof part === 'string') return container.includes(part);
    throw typeError(`'in <string>' requires string as left operand, not ${messageTypeName(item)}`);
  }
  if (container instanceof PyObject && container.contains) return container.contains(item);
  if (!isIterable(container)) {
    throw typeError(`argument of type '${messageTypeName(container)}' is not a container or iterable`);
  }
  for (const candidate of iterate(container)) if (isSameOrEqual(candidate, item)) return true;
  return false;
}

/** An iterator of any class (`map`, `generator`, `list_iterator`). Leaving a loop early does not close it. */
export class PyIterator extends PyObject {
  readonly #source: Iterator<Value>;

  constructor(
    readonly typeName: string,
    source: Iterable<Value>,
  ) {
    super();
    this.#source = source[Symbol.iterator]();
  }

  /** `undefined` at the end. */
  next(): Value | undefined {
    const step = this.#source.next();
    return step.done ? undefined : step.value;
  }

  override iterate(): Iterable<Value> {
    return { [Symbol.iterator]: () => ({ next: () => this.#source.next() }) };
  }
}
