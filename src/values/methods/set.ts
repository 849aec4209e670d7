import { keyError } from '../containers/dict';
import { asSet, type PySet } from '../containers/set';
import { defineMembers, type Member } from '../function';
import { iterateToKeep } from '../iterate';
import type { Value } from '../value';
import { changing } from './list';

type SetOperator = Parameters<PySet['combine']>[0];

function combining(operator: SetOperator): (self: PySet, ...others: Value[]) => PySet {
  return (self, ...others) =>
    others.reduce<PySet>((result, other) => result.combine(operator, asSet(other)), self.copy());
}

function updating(operator: SetOperator): Member<PySet> {
  return changing((self, ...others) => {
    const result = combining(operator)(self, ...others);
    self.clear();
    for (const item of result.iterate()) self.add(item);
  });
}

const READING: Record<string, Member<PySet>> = {
  'copy()': (self) => self.copy(),
  'union(*others)': combining('|'),
  'intersection(*others)': combining('&'),
  'difference(*others)': combining('-'),
  'symmetric_difference(other, /)': combining('^'),
  'issubset(other, /)': (self, other) => self.isSubsetOf(asSet(other)),
  'issuperset(other, /)': (self, other) => asSet(other).isSubsetOf(self),
  'isdisjoint(other, /)': (self, other) => self.combine('&', asSet(other)).size === 0,
};

export const frozenSetMembers = defineMembers('frozenset', READING);

export const setMembers = defineMembers<PySet>('set', {
  ...READING,
  'add(element, /)': changing((self, item) => self.add(item)),
  'discard(element, /)': changing((self, item) => self.delete(item)),
  'clear()': changing((self) => self.clear()),
  'remove(element, /)': changing((self, item) => {
    if (!self.delete(item)) throw keyError(item);
  }),
  'pop()': (self) => {
    const item = self.pop();
    if (item === undefined) throw keyError('pop from an empty set');
    return item;
  },
  'update(*others)': changing((self, ...others) => {
    for (const other of others) for (const item of iterateToKeep(other)) self.add(item);
  }),
  'intersection_update(*others)': updating('&'),
  'difference_update(*others)': updating('-'),
  'symmetric_difference_update(other, /)': updating('^'),
});
