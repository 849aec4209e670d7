import { equals } from '../compare';
import { expectText } from '../expect';
import { format } from '../formatting/format';
import { defineMembers } from '../function';
import { getItem, setItem } from '../items';
import { contains, isIterable, iterate, length, PyIterator } from '../iterate';
import { binary, unary } from '../operators';
import { repr, str } from '../repr';
import { typeName, typeOf } from '../types';
import { PyObject, type Value } from '../value';
import { changing } from './list';

const members = defineMembers<Value>('object', {
  __class__: typeOf,
  '__str__()': str,
  '__repr__()': (self) => repr(self),
  '__format__(format_spec, /)': (self, spec) => format(self, expectText(spec)),
  '__eq__(value, /)': equals,
  '__ne__(value, /)': (self, other) => !equals(self, other),
  '__len__()': (self) => BigInt(length(self)),
  '__iter__()': (self) => new PyIterator(`${typeName(self)}_iterator`, iterate(self)),
  '__contains__(key, /)': contains,
  '__getitem__(key, /)': getItem,
  '__setitem__(key, value, /)': changing(setItem),
  '__abs__()': (self) => unary('abs', self),
  '__neg__()': (self) => unary('-', self),
  '__add__(value, /)': (self, other) => binary('+', self, other),
  '__mul__(value, /)': (self, other) => binary('*', self, other),
});

function isNumber(value: Value): boolean {
  return value instanceof PyObject ? value.unary !== undefined : value !== null && !isIterable(value);
}

function has(operation: 'length' | 'getItem'): (value: Value) => boolean {
  return (value) => (value instanceof PyObject ? value[operation] !== undefined : isIterable(value));
}

function hasArithmetic(value: Value): boolean {
  return value instanceof PyObject ? isNumber(value) || value.collection === 'sequence' : value !== null;
}

/** Which values have a method. Those not listed belong to all. */
const OWNERS: Record<string, (value: Value) => boolean> = {
  __len__: has('length'),
  __iter__: isIterable,
  __contains__: has('length'),
  __getitem__: has('getItem'),
  __setitem__: (value) => Array.isArray(value) || (value instanceof PyObject && value.collection === 'mapping'),
  __abs__: isNumber,
  __neg__: isNumber,
  __add__: hasArithmetic,
  __mul__: hasArithmetic,
};

/** The special methods that suites call by name, as in `${items.__len__()}`. */
export function specialMembers(self: Value, name: string): Value | undefined {
  const member = members(self, name);
  return member !== undefined && (OWNERS[name]?.(self) ?? true) ? member : undefined;
}
