import { isSameOrEqual } from '../compare';
import { PyError, typeError, valueError } from '../errors';
import { type HashKey, hashKeyAs, unhashable } from '../hash';
import { isIterable, iterate, toList } from '../iterate';
import { checkItemCount } from '../limits';
import { containerRepr, repr } from '../repr';
import { builtinType, PyType } from '../types';
import { type BinaryOperator, type Contents, PyObject, type Surroundings, type Value } from '../value';

export type Entry = readonly [key: Value, value: Value];

export function keyError(key: Value): PyError {
  return new PyError('KeyError', repr(key));
}

export class PyDict extends PyObject {
  readonly typeName: string = 'dict';
  override readonly collection = 'mapping';
  readonly #entries = new Map<HashKey, Entry>();
  /** The keys in the order that they were added, with some that are gone. Kept only once `lastKey` has been asked. */
  #added: HashKey[] | undefined;

  constructor(entries?: Iterable<Entry>) {
    super();
    if (entries) for (const [key, value] of entries) this.set(key, value);
  }

  get size(): number {
    return this.#entries.size;
  }

  get(key: Value): Value | undefined {
    return this.#entries.get(hashKeyAs('dict key', key))?.[1];
  }

  has(key: Value): boolean {
    return this.#entries.has(hashKeyAs('dict key', key));
  }

  set(key: Value, value: Value): void {
    const hash = hashKeyAs('dict key', key);
    // An equal key of another type (`1.0` for `1`) does not replace the first.
    const kept = typeof key === 'string' ? key : (this.#entries.get(hash)?.[0] ?? key);
    if (this.#added && !this.#entries.has(hash) && this.#added.push(hash) > 2 * this.size + 8) this.#added = undefined;
    checkItemCount(this.#entries.set(hash, [kept, value]).size);
  }

  delete(key: Value): boolean {
    return this.#entries.delete(hashKeyAs('dict key', key));
  }

  clear(): void {
    this.#entries.clear();
  }

  /** A `Map` finds its last key only by passing all the others, which would make emptying a dictionary quadratic. */
  lastKey(): Value | undefined {
    this.#added ??= [...this.#entries.keys()];
    for (let hash = this.#added.at(-1); hash !== undefined; hash = this.#added.at(-1)) {
      const entry = this.#entries.get(hash);
      if (entry) return entry[0];
      this.#added.pop();
    }
    return undefined;
  }

  entries(): IterableIterator<Entry> {
    return this.#entries.values();
  }

  keys(): Value[] {
    return Array.from(this.entries(), (entry) => entry[0]);
  }

  values(): Value[] {
    return Array.from(this.entries(), (entry) => entry[1]);
  }

  /** Python's `update`, from a mapping or from pairs. */
  update(source: Value): void {
    for (const [key, value] of entriesOf(source)) this.set(key, value);
  }

  /** A dictionary of the same class with nothing in it. */
  empty(): PyDict {
    return new PyDict();
  }

  override copy(copyItem: (item: Value) => Value = (item) => item, register?: (copy: Value) => void): PyDict {
    const copy = this.empty();
    register?.(copy);
    for (const [key, value] of this.entries()) copy.set(key, copyItem(value));
    return copy;
  }

  override repr(around?: Surroundings): string {
    const show = ([key, value]: Entry, inside: Surroundings): string => `${repr(key)}: ${repr(value, inside)}`;
    return `{${containerRepr(this, this.entries(), around, show)}}`;
  }

  override equals(other: Value): boolean | undefined {
    if (!(other instanceof PyDict)) return undefined;
    if (other.size !== this.size) return false;
    for (const [key, value] of this.entries()) {
      const counterpart = other.get(key);
      if (counterpart === undefined || !isSameOrEqual(value, counterpart)) return false;
    }
    return true;
  }

  override hashKey(): string {
    throw unhashable(this);
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (operator !== '|' || !(other instanceof PyDict)) return undefined;
    // The subclasses keep their class on either side, except for `Counter`, whose own `|` means something else.
    const union = (this.typeName === 'dict' && other.typeName !== 'Counter' ? other : this).empty();
    for (const source of reflected ? [other, this] : [this, other]) union.update(source);
    return union;
  }

  override length(): number {
    return this.size;
  }

  override *iterate(): Iterable<Value> {
    const size = this.size;
    for (const [key] of this.entries()) {
      yield key;
      if (this.size !== size) throw new PyError('RuntimeError', 'dictionary changed size during iteration');
    }
  }

  override contents(): Contents {
    return { length: this.size, [Symbol.iterator]: () => valuesOf(this.entries()) };
  }

  override contains(key: Value): boolean {
    return this.has(key);
  }

  override getItem(key: Value): Value {
    const value = this.get(key);
    if (value === undefined) throw keyError(key);
    return value;
  }

  override setItem(key: Value, value: Value): void {
    this.set(key, value);
  }

  override deleteItem(key: Value): void {
    if (!this.delete(key)) throw keyError(key);
  }
}

function* valuesOf(entries: Iterable<Entry>): Generator<Value> {
  for (const [, value] of entries) yield value;
}

export function isMapping(value: Value): value is PyObject & { readonly collection: 'mapping' } {
  return value instanceof PyObject && value.collection === 'mapping';
}

/** The entries of a mapping or of an iterable of pairs, as `dict(source)` reads them. */
export function entriesOf(source: Value): Iterable<Entry> {
  if (source instanceof PyDict) return source.entries();
  if (isMapping(source)) return Array.from(iterate(source), (key): Entry => [key, source.getItem?.(key) ?? null]);
  return toList(source).map((item, index): Entry => {
    if (!isIterable(item)) throw typeError('object is not iterable');
    const pair = toList(item);
    if (pair.length === 2) return [pair[0] ?? null, pair[1] ?? null];
    throw valueError(`dictionary update sequence element #${index} has length ${pair.length}; 2 is required`);
  });
}

export const DOT_DICT_TYPE = new PyType('DotDict', {
  module: 'robot.utils.dotdict',
  base: builtinType('dict'),
  construct: ([source], named) => new DotDict([...(source === undefined ? [] : entriesOf(source)), ...(named ?? [])]),
});

/** What `&{variables}` hold: items are also attributes. Dictionaries among the initial values become `DotDict`s too. */
export class DotDict extends PyDict {
  override readonly typeName = 'DotDict';

  constructor(entries?: Iterable<Entry>) {
    super();
    if (entries) for (const [key, value] of entries) this.set(key, withDotAccess(value));
  }

  override type(): PyType {
    return DOT_DICT_TYPE;
  }

  override empty(): DotDict {
    return new DotDict();
  }

  override setAttribute(name: string, value: Value): void {
    this.set(name, value);
  }
}

function withDotAccess(value: Value): Value {
  if (typeof value !== 'object') return value;
  if (isMapping(value)) return new DotDict(entriesOf(value));
  if (Array.isArray(value)) for (const [index, item] of value.entries()) value[index] = withDotAccess(item);
  return value;
}
