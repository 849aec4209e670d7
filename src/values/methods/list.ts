import { call } from '../call';
import { isSameOrEqual, sorted } from '../compare';
import type { PyRange } from '../containers/range';
import { PySlice } from '../containers/slice';
import { indexError, valueError } from '../errors';
import { expectIndex } from '../expect';
import { defineMembers, type Member } from '../function';
import { extendList } from '../items';
import { toList } from '../iterate';
import { checkItemCount } from '../limits';
import { isTruthy } from '../truth';
import type { Value } from '../value';

/** A method that changes its object and returns `None`. */
export function changing<Self>(change: (self: Self, ...values: Value[]) => unknown): Member<Self> {
  return (self, ...values) => {
    change(self, ...values);
    return null;
  };
}

function searchMembers(kind: string): Record<string, Member<readonly Value[]>> {
  return {
    'count(value, /)': (self, value) => BigInt(self.filter((item) => isSameOrEqual(item, value)).length),
    'index(value, start?, stop?, /)': (self, value, from = null, to = null) => {
      const { start, stop } = new PySlice(from, to).resolve(self.length);
      for (let index = start; index < stop; index++)
        if (isSameOrEqual(self[index] ?? null, value)) return BigInt(index);
      throw valueError(`${kind}.index(x): x not in ${kind}`);
    },
  };
}

export const tupleMembers = defineMembers('tuple', searchMembers('tuple'));

export const rangeMembers = defineMembers<PyRange>('range', {
  'count(value, /)': (self, value) => BigInt(self.contains(value)),
  'index(value, /)': (self, value) => {
    if (typeof value !== 'object' && self.contains(value)) return (BigInt(value) - self.start) / self.step;
    throw valueError('range.index(x): x not in range');
  },
});

export const listMembers = defineMembers<Value[]>('list', {
  ...searchMembers('list'),
  'append(object, /)': changing((self, item) => extendList(self, [item])),
  'extend(iterable, /)': changing((self, items) => extendList(self, toList(items))),
  'insert(index, object, /)': changing((self, index, item) => {
    checkItemCount(self.length + 1);
    self.splice(expectIndex(index), 0, item);
  }),
  'clear()': changing((self) => self.splice(0)),
  'reverse()': changing((self) => self.reverse()),
  'copy()': (self) => self.slice(),
  'remove(value, /)': changing((self, value) => {
    const index = self.findIndex((item) => isSameOrEqual(item, value));
    if (index < 0) throw valueError('list.remove(x): x not in list');
    self.splice(index, 1);
  }),
  'pop(index?, /)': (self, position = -1n) => {
    const index = expectIndex(position);
    if (self.length === 0) throw indexError('pop from empty list');
    if (index >= self.length || index < -self.length) throw indexError('pop index out of range');
    return self.splice(index, 1)[0] ?? null;
  },
  'sort(*, key?, reverse?)': changing((self, key = null, reverse = false) => {
    const items = sorted(self, key === null ? undefined : (item) => call(key, [item]), isTruthy(reverse));
    for (const [index, item] of items.entries()) self[index] = item;
  }),
});
