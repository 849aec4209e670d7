import { orderNumbers } from '../compare';
import { type HashKey, hashKeyAs, hashText, unhashable } from '../hash';
import { iterateToKeep } from '../iterate';
import { checkItemCount } from '../limits';
import { itemsRepr } from '../repr';
import {
  type BinaryOperator,
  type Contents,
  type OrderOperator,
  PyObject,
  type Surroundings,
  type Value,
} from '../value';
import { inTableOrder } from './set-order';

/** A `set` or a `frozenset`. */
export class PySet extends PyObject {
  override readonly collection = 'set';
  readonly #items = new Map<HashKey, Value>();
  /** What `pop` has yet to give, last first. Working out the order anew each time would make emptying a set quadratic. */
  #toPop: Value[] = [];

  constructor(
    items: Iterable<Value> = [],
    readonly typeName: 'set' | 'frozenset' = 'set',
  ) {
    super();
    for (const item of items) this.add(item);
  }

  get size(): number {
    return this.#items.size;
  }

  has(item: Value): boolean {
    return this.#items.has(lookupKey(item));
  }

  add(item: Value): void {
    const key = hashKeyAs('set element', item);
    if (this.#items.has(key)) return;
    checkItemCount(this.size + 1);
    this.#items.set(key, item);
  }

  delete(item: Value): boolean {
    return this.#items.delete(lookupKey(item));
  }

  /** As in CPython, what was added since the first `pop` may have to wait for the rest. */
  pop(): Value | undefined {
    while (this.size > 0) {
      if (this.#toPop.length === 0) this.#toPop = this.iterate().reverse();
      const item = this.#toPop.pop() ?? null;
      if (this.delete(item)) return item;
    }
    return undefined;
  }

  clear(): void {
    this.#items.clear();
  }

  isSubsetOf(other: PySet): boolean {
    return this.size <= other.size && [...this.#items.keys()].every((key) => other.#items.has(key));
  }

  combine(operator: '|' | '&' | '-' | '^', other: PySet): PySet {
    if (operator === '|') return new PySet([...this.iterate(), ...other.iterate()], this.typeName);
    const own = this.iterate().filter((item) => other.has(item) === (operator === '&'));
    const added = operator === '^' ? other.iterate().filter((item) => !this.has(item)) : [];
    return new PySet([...own, ...added], this.typeName);
  }

  override copy(): PySet {
    return new PySet(this.#items.values(), this.typeName);
  }

  override repr(around?: Surroundings): string {
    if (this.size === 0) return `${this.typeName}()`;
    const items = `{${itemsRepr(this, this.iterate(), around)}}`;
    return this.typeName === 'set' ? items : `frozenset(${items})`;
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof PySet ? this.size === other.size && this.isSubsetOf(other) : undefined;
  }

  override order(operator: OrderOperator, other: Value): boolean | undefined {
    if (!(other instanceof PySet)) return undefined;
    const nested = operator.startsWith('<') ? this.isSubsetOf(other) : other.isSubsetOf(this);
    return nested && orderNumbers(operator, this.size, other.size);
  }

  override hashKey(): string {
    if (this.typeName === 'set') throw unhashable(this);
    return `{${Array.from(this.#items.values(), hashText).sort().join()}}`;
  }

  override binary(operator: BinaryOperator, other: Value): Value | undefined {
    const supported = operator === '|' || operator === '&' || operator === '-' || operator === '^';
    return supported && other instanceof PySet ? this.combine(operator, other) : undefined;
  }

  override length(): number {
    return this.size;
  }

  override iterate(): Value[] {
    const items = [...this.#items.values()];
    return items.every((item) => typeof item === 'bigint') ? inTableOrder(items) : items;
  }

  override contents(): Contents {
    return { length: this.size, [Symbol.iterator]: () => this.#items.values() };
  }

  override contains(item: Value): boolean {
    return this.has(item);
  }
}

/** For reading only: a set is given back as it is. */
export function asSet(iterable: Value): PySet {
  return iterable instanceof PySet ? iterable : new PySet(iterateToKeep(iterable));
}

/** A set can be looked for in a set, as if it were frozen. */
function lookupKey(item: Value): HashKey {
  return hashKeyAs('set element', item instanceof PySet ? new PySet(item.iterate(), 'frozenset') : item);
}
