import { orderSequences, sequencesEqual } from '../../values/compare';
import { itemPosition } from '../../values/containers/slice';
import { indexError, typeError, valueError } from '../../values/errors';
import { expectIndex, isInteger } from '../../values/expect';
import { defineFunction, defineMembers } from '../../values/function';
import { unhashable } from '../../values/hash';
import { extendList } from '../../values/items';
import { contains, toList } from '../../values/iterate';
import { checkItemCount } from '../../values/limits';
import { changing } from '../../values/methods/list';
import { binary } from '../../values/operators';
import { itemsRepr } from '../../values/repr';
import { messageTypeName, PyType } from '../../values/types';
import {
  type BinaryOperator,
  type Contents,
  type OrderOperator,
  PyObject,
  type Surroundings,
  type Value,
} from '../../values/value';
import { callMethod } from '../call-method';

export const DEQUE_TYPE: PyType = new PyType('deque', {
  module: 'collections',
  construct: defineFunction('deque(iterable?, maxlen?)', (items = [], limit = null) => {
    if (limit !== null && !isInteger(limit)) throw typeError('an integer is required');
    if (limit !== null && expectIndex(limit) < 0) throw valueError('maxlen must be non-negative');
    return new Deque(limit === null ? Number.POSITIVE_INFINITY : expectIndex(limit)).pushRight(toList(items));
  }).call,
});

class Deque extends PyObject {
  readonly typeName = 'deque';
  override readonly collection = 'sequence';
  items: Value[] = [];

  constructor(readonly limit: number) {
    super();
  }

  pushRight(items: readonly Value[]): this {
    extendList(this.items, items);
    if (this.items.length > this.limit) this.items.splice(0, this.items.length - this.limit);
    return this;
  }

  pushLeft(items: readonly Value[]): void {
    checkItemCount(this.items.length + items.length);
    if (items.length === 1) this.items.unshift(...items);
    else this.items = [...items.toReversed(), ...this.items];
    if (this.items.length > this.limit) this.items.length = this.limit;
  }

  override type(): PyType {
    return DEQUE_TYPE;
  }

  override repr(around?: Surroundings): string {
    const limit = Number.isFinite(this.limit) ? `, maxlen=${this.limit}` : '';
    return `deque([${itemsRepr(this, this.items, around)}]${limit})`;
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof Deque ? sequencesEqual(this.items, other.items) : undefined;
  }

  override order(operator: OrderOperator, other: Value): boolean | undefined {
    return other instanceof Deque ? orderSequences(operator, this.items, other.items) : undefined;
  }

  override hashKey(): string {
    throw unhashable(this);
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (operator === '+' && !reflected) {
      if (other instanceof Deque) return this.copy().pushRight(other.items);
      throw typeError(`can only concatenate deque (not "${messageTypeName(other)}") to deque`);
    }
    if (operator !== '*' || !isInteger(other)) return undefined;
    return new Deque(this.limit).pushRight(toList(binary('*', this.items, other)));
  }

  override copy(copyItem: (item: Value) => Value = (item) => item, register?: (copy: Value) => void): Deque {
    const copy = new Deque(this.limit);
    register?.(copy);
    return copy.pushRight(this.items.map((item) => copyItem(item)));
  }

  override getAttribute(name: string): Value | undefined {
    return members(this, name);
  }

  override length(): number {
    return this.items.length;
  }

  override iterate(): Iterable<Value> {
    return this.items;
  }

  override contents(): Contents {
    return this.items;
  }

  override getItem(key: Value): Value {
    return this.items[this.position(key)] ?? null;
  }

  override setItem(key: Value, value: Value): void {
    this.items[this.position(key)] = value;
  }

  override deleteItem(key: Value): void {
    this.items.splice(this.position(key), 1);
  }

  private position(key: Value): number {
    if (!isInteger(key)) throw typeError(`sequence index must be integer, not '${messageTypeName(key)}'`);
    return itemPosition('deque', this.items.length, key);
  }
}

function popped(item: Value | undefined): Value {
  if (item === undefined) throw indexError('pop from an empty deque');
  return item;
}

const members = defineMembers<Deque>('deque', {
  maxlen: ({ limit }) => (Number.isFinite(limit) ? BigInt(limit) : null),
  'append(item, /)': changing((deque, item) => deque.pushRight([item])),
  'appendleft(item, /)': changing((deque, item) => deque.pushLeft([item])),
  'extend(iterable, /)': changing((deque, items) => deque.pushRight(toList(items))),
  'extendleft(iterable, /)': changing((deque, items) => deque.pushLeft(toList(items))),
  'pop()': ({ items }) => popped(items.pop()),
  'popleft()': ({ items }) => popped(items.shift()),
  'clear()': changing(({ items }) => items.splice(0)),
  'reverse()': changing(({ items }) => items.reverse()),
  'copy()': (deque) => deque.copy(),
  'count(value, /)': ({ items }, value) => callMethod(items, 'count', [value]),
  'remove(value, /)': ({ items }, value) => {
    if (!contains(items, value)) throw valueError('deque.remove(x): x not in deque');
    return callMethod(items, 'remove', [value]);
  },
  'rotate(n?, /)': changing((deque, steps = 1n) => {
    const cut = -expectIndex(steps) % (deque.items.length || 1);
    deque.items = [...deque.items.slice(cut), ...deque.items.slice(0, cut)];
  }),
});
