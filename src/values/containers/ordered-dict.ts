import { sequencesEqual } from '../compare';
import { defineMembers } from '../function';
import { toList } from '../iterate';
import { isTruthy } from '../truth';
import { builtinType, PyType } from '../types';
import type { Surroundings, Value } from '../value';
import { entriesOf, keyError, PyDict } from './dict';
import { PyTuple } from './tuple';

export const ORDERED_DICT_TYPE = new PyType('OrderedDict', {
  module: 'collections',
  base: builtinType('dict'),
  construct: ([source = []], named) => new OrderedDict([...entriesOf(source), ...(named ?? [])]),
  attribute: (name) => (name === 'fromkeys' ? members(new OrderedDict(), name) : undefined),
});

export class OrderedDict extends PyDict {
  override readonly typeName = 'OrderedDict';

  override type(): PyType {
    return ORDERED_DICT_TYPE;
  }

  override empty(): OrderedDict {
    return new OrderedDict();
  }

  override repr(around?: Surroundings): string {
    return around?.parents.includes(this) ? '...' : `OrderedDict(${this.size ? super.repr(around) : ''})`;
  }

  override equals(other: Value): boolean | undefined {
    return super.equals(other) && (!(other instanceof OrderedDict) || sequencesEqual(this.keys(), other.keys()));
  }

  override getAttribute(name: string): Value | undefined {
    return members(this, name);
  }
}

const members = defineMembers<OrderedDict>('OrderedDict', {
  'fromkeys(iterable, value?)': (_, keys, value = null) => new OrderedDict(toList(keys).map((key) => [key, value])),
  'move_to_end(key, last?)': (self, key, last = true) => {
    const moved = [key, self.getItem(key)] as const;
    self.delete(key);
    const after = isTruthy(last) ? [] : [...self.entries()];
    if (after.length > 0) self.clear();
    for (const entry of [moved, ...after]) self.set(...entry);
    return null;
  },
  'popitem(last?)': (self, last = true) => {
    const [key] = isTruthy(last) ? [self.lastKey()] : self.iterate();
    if (key === undefined) throw keyError('dictionary is empty');
    const item = new PyTuple([key, self.getItem(key)]);
    self.delete(key);
    return item;
  },
});
