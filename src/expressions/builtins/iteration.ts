import { PyBytes } from '../../values/bytes';
import { call, isCallable } from '../../values/call';
import { equals, order, sorted } from '../../values/compare';
import { PyDict } from '../../values/containers/dict';
import { PyTuple } from '../../values/containers/tuple';
import { PyError, typeError, valueError } from '../../values/errors';
import { expectInteger } from '../../values/expect';
import { getItem } from '../../values/items';
import { isSequence, iterate, length, PyIterator, toList } from '../../values/iterate';
import { isTruthy } from '../../values/truth';
import { messageTypeName, typeName } from '../../values/types';
import type { Value } from '../../values/value';
import type { Members } from '../module';
import { filtered, iteratorOf, iteratorTypes, mapped } from './iterator-type';
import { sum } from './sum';

export const ITERATION: Members = {
  ...iteratorTypes({
    'enumerate(iterable, start?)': (items, start = 0n) => {
      let index = expectInteger(start);
      return mapped(iterate(items), (item) => new PyTuple([index++, item]));
    },
    'zip(*iterables, strict?)': (strict = false, ...iterables) =>
      mapped(inStep('zip', iterables, strict), (items) => new PyTuple(items)),
    'map(function?, /, *iterables, strict?)': (change = null, strict = false, ...iterables) => {
      if (iterables.length === 0) throw typeError('map() must have at least two arguments.');
      return mapped(inStep('map', iterables, strict), (items) => call(change, items));
    },
    'filter(function, iterable, /)': (test, items) => filtered(iterate(items), predicate(test)),
  }),
  'reversed(sequence, /)': reversed,
  'iter(object, sentinel?, /)': (source, sentinel?) => {
    if (sentinel === undefined)
      return source instanceof PyIterator ? source : new PyIterator(iteratorName(source), iterate(source));
    if (!isCallable(source)) throw typeError('iter(v, w): v must be callable');
    return new PyIterator('callable_iterator', callsUntil(source, sentinel));
  },
  'next(iterator, default?, /)': (iterator, fallback?) => {
    if (!(iterator instanceof PyIterator)) throw typeError(`'${messageTypeName(iterator)}' object is not an iterator`);
    const item = iterator.next();
    if (item !== undefined) return item;
    if (fallback === undefined) throw new PyError('StopIteration');
    return fallback;
  },
  'all(iterable, /)': (items) => !hasItem(items, false),
  'any(iterable, /)': (items) => hasItem(items, true),
  'sorted(iterable, /, *, key?, reverse?)': (items, key = null, reverse = false) =>
    sorted(toList(items), keyFunction(key), isTruthy(reverse)),
  'min(*values, key?, default?)': (key = null, fallback, ...values) => extreme('min', values, key, fallback),
  'max(*values, key?, default?)': (key = null, fallback, ...values) => extreme('max', values, key, fallback),
  'sum(iterable, /, start?)': (items, start = 0n) => {
    const iterable = iterate(items);
    if (typeof start === 'string') throw typeError("sum() can't sum strings [use ''.join(seq) instead]");
    if (start instanceof PyBytes) throw typeError(`sum() can't sum ${start.typeName} [use b''.join(seq) instead]`);
    return sum(iterable, start);
  },
};

export function keyFunction(key: Value): (item: Value) => Value {
  return key === null ? (item) => item : (item) => call(key, [item]);
}

export function predicate(test: Value): (item: Value) => boolean {
  const key = keyFunction(test);
  return (item) => isTruthy(key(item));
}

function hasItem(items: Value, truth: boolean): boolean {
  for (const item of iterate(items)) if (isTruthy(item) === truth) return true;
  return false;
}

function extreme(name: 'min' | 'max', values: Value[], key: Value, fallback: Value | undefined): Value {
  const [first, second] = values;
  if (first === undefined) throw typeError(`${name} expected at least 1 argument, got 0`);
  if (second !== undefined && fallback !== undefined) {
    throw typeError(`Cannot specify a default for ${name}() with multiple positional arguments`);
  }
  const keyOf = keyFunction(key);
  let best = fallback;
  let bestKey: Value | undefined;
  for (const item of second === undefined ? iterate(first) : values) {
    const itemKey = keyOf(item);
    if (bestKey !== undefined && !order(name === 'min' ? '<' : '>', itemKey, bestKey)) continue;
    best = item;
    bestKey = itemKey;
  }
  if (best === undefined) throw valueError(`${name}() iterable argument is empty`);
  return best;
}

function inStep(name: string, iterables: readonly Value[], strict: Value): Iterable<Value[]> {
  const iterators = iterables.map((iterable) => iteratorOf(iterate(iterable)));
  const mismatch = (index: number, how: string): PyError =>
    valueError(`${name}() argument ${index + 1} is ${how} than argument${index === 1 ? ' 1' : `s 1-${index}`}`);
  function* rows(): Iterable<Value[]> {
    while (iterators.length > 0) {
      const row: Value[] = [];
      for (const iterator of iterators) {
        const step = iterator.next();
        if (step.done) break;
        row.push(step.value);
      }
      if (row.length === iterators.length) {
        yield row;
        continue;
      }
      if (!isTruthy(strict)) return;
      if (row.length > 0) throw mismatch(row.length, 'shorter');
      const longer = iterators.findIndex((iterator, index) => index > 0 && !iterator.next().done);
      if (longer > 0) throw mismatch(longer, 'longer');
      return;
    }
  }
  return rows();
}

function* callsUntil(source: Value, sentinel: Value): Iterable<Value> {
  for (let item = call(source, []); !equals(item, sentinel); item = call(source, [])) yield item;
}

function iteratorName(source: Value): string {
  if (typeof source === 'string') return /[\x80-\uffff]/.test(source) ? 'str_iterator' : 'str_ascii_iterator';
  const name = source instanceof PyDict ? 'dict_keys' : typeName(source);
  return name.startsWith('dict_') ? `${name.slice(0, -1)}iterator` : `${name.replace('frozen', '')}_iterator`;
}

function reversed(source: Value): Value {
  if (typeof source === 'string' || source instanceof PyDict || typeName(source).includes('dict_')) {
    return new PyIterator('reversed', toList(source).reverse());
  }
  if (!isSequence(source)) {
    throw typeError(`'${messageTypeName(source)}' object is not reversible`);
  }
  return new PyIterator(Array.isArray(source) ? 'list_reverseiterator' : 'reversed', backwards(source, length(source)));
}

function* backwards(sequence: Value, count: number): Iterable<Value> {
  for (let index = count - 1; index >= 0 && index < length(sequence); index--) yield getItem(sequence, BigInt(index));
}
