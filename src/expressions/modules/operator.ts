import { PyTuple } from '../../values/containers/tuple';
import { typeError } from '../../values/errors';
import { defineFunction } from '../../values/function';
import { getItem } from '../../values/items';
import { contains } from '../../values/iterate';
import { binary, unary } from '../../values/operators';
import { isTruthy } from '../../values/truth';
import type { BinaryOperator, Value } from '../../values/value';
import { COMPARISONS } from '../compiling/conditions';
import { readAttribute } from '../coverage';
import { type Members, PyModule } from '../module';
import type { Comparison } from '../parsing/tree';
import { onlyText } from './unsupported';

const ARITHMETIC: Record<string, BinaryOperator> = {
  add: '+',
  sub: '-',
  mul: '*',
  truediv: '/',
  floordiv: '//',
  mod: '%',
  pow: '**',
  and_: '&',
  or_: '|',
  xor: '^',
};
const TESTS: Record<string, Comparison> = { eq: '==', ne: '!=', lt: '<', le: '<=', gt: '>', ge: '>=', is_: 'is' };

export function createOperator(): PyModule {
  const inC: Members = {
    'neg(a, /)': (value) => unary('-', value),
    'not_(a, /)': (value) => !isTruthy(value),
    'truth(a, /)': isTruthy,
    'contains(a, b, /)': contains,
    'getitem(a, b, /)': getItem,
    'itemgetter(*items)': (...keys) => getter('itemgetter', keys, getItem),
    'attrgetter(*attrs)': (...paths) =>
      getter('attrgetter', paths, (owner, path) =>
        onlyText(path, 'attrgetter').split('.').reduce(readAttribute, owner),
      ),
  };
  for (const [name, operator] of Object.entries(ARITHMETIC)) inC[`${name}(a, b, /)`] = (a, b) => binary(operator, a, b);
  for (const [name, operator] of Object.entries(TESTS)) inC[`${name}(a, b, /)`] = COMPARISONS[operator];
  return new PyModule('operator', { inC });
}

function getter(name: string, keys: readonly Value[], get: (owner: Value, key: Value) => Value): Value {
  const [first] = keys;
  if (first === undefined) throw typeError(`${name} expected 1 argument, got 0`);
  return defineFunction(`${name}(obj, /)`, (owner) =>
    keys.length === 1 ? get(owner, first) : new PyTuple(keys.map((key) => get(owner, key))),
  );
}
