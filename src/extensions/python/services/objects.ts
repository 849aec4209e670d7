import { getAttribute, setAttribute } from '../../../values/attributes';
import { call } from '../../../values/call';
import { equals } from '../../../values/compare';
import { entriesOf } from '../../../values/containers/dict';
import { PyTuple } from '../../../values/containers/tuple';
import { hashText } from '../../../values/hash';
import { deleteItem, getItem, setItem } from '../../../values/items';
import { contains, iterate, length, PyIterator, toList } from '../../../values/iterate';
import { repr, str } from '../../../values/repr';
import { isTruthy } from '../../../values/truth';
import { builtinType } from '../../../values/types';
import type { Value } from '../../../values/value';
import type { Services } from '../bridge/bridge';

export function namedArguments(mapping: Value): [string, Value][] {
  return Array.from(entriesOf(mapping), ([name, value]) => [str(name), value]);
}

/** What `robopad.host_objects` needs for its stand-ins of the engine's objects. */
export const objectServices: Services = {
  __repr__: (self) => repr(self),
  __str__: str,
  __bool__: isTruthy,
  __eq__: equals,
  __getattr__: (self, name) => getAttribute(self, str(name)),
  __setattr__: (self, name, value) => setAttribute(self, str(name), value),
  __len__: (self) => BigInt(length(self)),
  __contains__: contains,
  __getitem__: getItem,
  __setitem__: setItem,
  __delitem__: deleteItem,
  __int__: (self) => call(builtinType('int'), [self]),
  __float__: (self) => call(builtinType('float'), [self]),
  call: (self, positional, named) => call(self, toList(positional), new Map(namedArguments(named))),
  hash_text: hashText,
  iterator: (self) => (self instanceof PyIterator ? self : new PyIterator('iterator', iterate(self))),
  /** The next item in a tuple, which is empty at the end. */
  next(iterator) {
    const item = iterator instanceof PyIterator ? iterator.next() : undefined;
    return new PyTuple(item === undefined ? [] : [item]);
  },
};
