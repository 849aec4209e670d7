import { call } from '../../values/call';
import { sequencesEqual } from '../../values/compare';
import { entriesOf, PyDict } from '../../values/dict';
import { PyError } from '../../values/errors';
import { defineMembers } from '../../values/function';
import { isTruthy } from '../../values/truth';
import { PyTuple } from '../../values/tuple';
import { builtinType, PyType } from '../../values/types';
import type { Value } from '../../values/value';

export const ORDERED_DICT_TYPE: PyType = new PyType('OrderedDict', {
  module: 'collections',
  base: builtinType('dict'),
  construct: (positional, named) => new OrderedDict(entriesOf(call(builtinType('dict'), positional, named))),
});

export class OrderedDict extends PyDict {
  override readonly typeName = 'OrderedDict';

  override type(): PyType {
    return ORDERED_DICT_TYPE;
  }

  override empty(): OrderedDict {
    return new OrderedDict();
  }

  override repr(parents?: readonly object[]): string {
    if (parents?.includes(this)) return '...';
    return `OrderedDict(${this.size === 0 ? '' : super.repr(parents)})`;
  }

  override equals(other: Value): boolean | undefined {
    return super.equals(other) && (!(other instanceof OrderedDict) || sequencesEqual(this.keys(), other.keys()));
  }

  override getAttribute(name: string): Value | undefined {
    return members(this, name);
  }
}

const members = defineMembers<OrderedDict>('OrderedDict', {
  'move_to_end(key, last?)': (dict, key, last = true) => {
    const value = dict.getItem(key);
    dict.delete(key);
    const following = isTruthy(last) ? [] : [...dict.entries()];
    if (following.length > 0) dict.clear();
    for (const entry of [[key, value] as const, ...following]) dict.set(...entry);
    return null;
  },
  'popitem(last?)': (dict, last = true) => {
    const [entry] = isTruthy(last) ? [...dict.entries()].slice(-1) : dict.entries();
    if (!entry) throw new PyError('KeyError', "'dictionary is empty'");
    dict.delete(entry[0]);
    return new PyTuple(entry);
  },
});
