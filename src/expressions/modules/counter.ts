import { equals, order, sorted } from '../../values/compare';
import { type Entry, entriesOf, isMapping, PyDict } from '../../values/containers/dict';
import { PyRange } from '../../values/containers/range';
import { PyTuple } from '../../values/containers/tuple';
import { typeError } from '../../values/errors';
import { expectIndex } from '../../values/expect';
import { defineMembers, NativeFunction } from '../../values/function';
import { iterate, iterateToKeep, PyIterator } from '../../values/iterate';
import { binary } from '../../values/operators';
import { builtinType, PyType } from '../../values/types';
import type { BinaryOperator, NamedArguments, OrderOperator, UnaryOperator, Value } from '../../values/value';
import { sum } from '../builtins/sum';

export const COUNTER_TYPE: PyType = new PyType('Counter', {
  module: 'collections',
  base: builtinType('dict'),
  construct: (positional, named) => countArguments(new Counter(), '+', positional, named),
});

const COMBINATIONS: Partial<Record<BinaryOperator, (left: Value, right: Value) => Value>> = {
  '+': (left, right) => binary('+', left, right),
  '-': (left, right) => binary('-', left, right),
  '|': (left, right) => (order('<', left, right) ? right : left),
  '&': (left, right) => (order('<', left, right) ? left : right),
};

export class Counter extends PyDict {
  override readonly typeName = 'Counter';

  /** Counts the items of an iterable, or takes the counts of a mapping. */
  count(source: Value, operator: '+' | '-' = '+'): this {
    if (!isMapping(source))
      for (const item of source instanceof PyRange ? iterateToKeep(source) : iterate(source))
        this.set(item, binary(operator, this.getItem(item), 1n));
    else if (this.size === 0 && operator === '+') this.update(source);
    else for (const [item, count] of entriesOf(source)) this.set(item, binary(operator, this.getItem(item), count));
    return this;
  }

  mostCommon(): Entry[] {
    return sorted(this.keys(), (item) => this.getItem(item), true).map((item) => [item, this.getItem(item)]);
  }

  override type(): PyType {
    return COUNTER_TYPE;
  }

  override empty(): Counter {
    return new Counter();
  }

  override getItem(key: Value): Value {
    const count = this.get(key);
    return count === undefined ? 0n : count;
  }

  override repr(): string {
    const isRanked = this.values().every((count) => typeof count === 'bigint' || typeof count === 'number');
    return `Counter(${this.size === 0 ? '' : new PyDict(isRanked ? this.mostCommon() : this.entries()).repr()})`;
  }

  override equals(other: Value): boolean | undefined {
    if (!(other instanceof Counter)) return super.equals(other);
    return this.pairedWith(other).every(([, mine, theirs]) => equals(mine, theirs));
  }

  override order(operator: OrderOperator, other: Value): boolean | undefined {
    if (!(other instanceof Counter)) return undefined;
    const loose = operator.startsWith('<') ? '<=' : '>=';
    const holds = this.pairedWith(other).every(([, mine, theirs]) => order(loose, mine, theirs));
    return holds && (operator === loose || !this.equals(other));
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    const combine = COMBINATIONS[operator];
    if (!combine || !(other instanceof Counter)) return new PyDict(this.entries()).binary(operator, other, reflected);
    const combined = this.pairedWith(other).map(([item, mine, theirs]): Entry => [item, combine(mine, theirs)]);
    return new Counter(combined.filter(([, count]) => order('>', count, 0n)));
  }

  override unary(operator: UnaryOperator): Value | undefined {
    return operator === '+' || operator === '-' ? new Counter().binary(operator, this, false) : undefined;
  }

  override getAttribute(name: string): Value | undefined {
    if (name !== 'update' && name !== 'subtract') return members(this, name);
    return new NativeFunction(name, (positional, named) => {
      countArguments(this, name === 'update' ? '+' : '-', positional, named);
      return null;
    });
  }

  private pairedWith(other: Counter): [item: Value, mine: Value, theirs: Value][] {
    const items = [...this.keys(), ...other.keys().filter((item) => !this.has(item))];
    return items.map((item) => [item, this.getItem(item), other.getItem(item)]);
  }
}

function countArguments(counter: Counter, operator: '+' | '-', positional: Value[], named?: NamedArguments): Counter {
  const [source = null, extra] = positional;
  if (extra !== undefined) throw typeError(`Counter takes at most 1 positional argument (${positional.length} given)`);
  if (source !== null) counter.count(source, operator);
  return counter.count(new PyDict(named), operator);
}

const members = defineMembers<Counter>('Counter', {
  'most_common(n?)': (counter, limit = null) =>
    counter
      .mostCommon()
      .slice(0, limit === null ? undefined : Math.max(0, expectIndex(limit)))
      .map((entry) => new PyTuple(entry)),
  'total()': (counter) => sum(counter.values(), 0n),
  'elements()': (counter) => new PyIterator('chain', elements(counter)),
});

function* elements(counter: Counter): Iterable<Value> {
  for (const [item, count] of counter.entries()) for (let left = expectIndex(count); left > 0; left--) yield item;
}
