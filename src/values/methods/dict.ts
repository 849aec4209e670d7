import { keyError, type PyDict } from '../containers/dict';
import { DictView } from '../containers/dict-view';
import { PyTuple } from '../containers/tuple';
import { defineMembers, NativeFunction } from '../function';
import { toList } from '../iterate';
import { bindArguments, parseSignature } from '../signature';
import type { NamedArguments, Value } from '../value';
import { changing } from './list';

const members = defineMembers<PyDict>('dict', {
  'keys()': (self) => new DictView(self, 'keys'),
  'values()': (self) => new DictView(self, 'values'),
  'items()': (self) => new DictView(self, 'items'),
  'copy()': (self) => self.copy(),
  'clear()': changing((self) => self.clear()),
  'get(key, default?, /)': (self, key, fallback = null) => (self.has(key) ? self.getItem(key) : fallback),
  'setdefault(key, default?, /)': (self, key, fallback = null) => {
    if (!self.has(key)) self.set(key, fallback);
    return self.getItem(key);
  },
  'pop(key, default?, /)': (self, key, fallback) => {
    const value = self.has(key) ? self.get(key) : fallback;
    if (value === undefined) throw keyError(key);
    self.delete(key);
    return value;
  },
  'popitem()': (self) => {
    const key = self.lastKey();
    if (key === undefined) throw keyError('popitem(): dictionary is empty');
    const item = new PyTuple([key, self.getItem(key)]);
    self.delete(key);
    return item;
  },
  'fromkeys(iterable, value?, /)': (self, keys, value = null) => {
    const dict = self.empty();
    for (const key of toList(keys)) dict.set(key, value);
    return dict;
  },
});

export function dictMembers(self: PyDict, name: string): Value | undefined {
  if (name !== 'update') return members(self, name);
  const update = (positional: Value[], named?: NamedArguments): null => {
    for (const source of bindArguments(parseSignature('update(other?, /)'), positional)) self.update(source);
    for (const [key, value] of named ?? []) self.set(key, value);
    return null;
  };
  return new NativeFunction(name, update, 'dict');
}
