import { PyBytes } from './bytes';
import { decode, encode } from './codecs/codecs';
import { PyDict } from './containers/dict';
import { PyRange } from './containers/range';
import { PySet } from './containers/set';
import { PySlice } from './containers/slice';
import { PyTuple } from './containers/tuple';
import { typeError, valueError } from './errors';
import { expectIndex, expectInteger, expectText, isInteger } from './expect';
import { defineFunction, NativeFunction } from './function';
import { isIterable, toList } from './iterate';
import { checkTextLength } from './limits';
import { PyComplex, toComplex } from './numbers/complex';
import { toFloat, toInt } from './numbers/numbers';
import { str } from './repr';
import { bindArguments, parseSignature } from './signature';
import { isTruthy } from './truth';
import { messageTypeName, typeOf } from './types';
import { PyObject, type Value } from './value';

class PlainObject extends PyObject {
  readonly typeName = 'object';
}

/** The data of Python's `bytes(source, encoding, errors)`. */
export function toBytes(source: Value = [], encoding?: Value, errors: Value = 'strict'): Uint8Array {
  if (typeof source === 'string') {
    if (encoding === undefined) throw typeError('string argument without an encoding');
    return encode(source, expectText(encoding), expectText(errors));
  }
  if (encoding !== undefined) throw typeError('encoding without a string argument');
  if (source instanceof PyBytes) return source.data.slice();
  if (isInteger(source)) {
    if (Number(source) < 0) throw valueError('negative count');
    checkTextLength(Number(source));
    return new Uint8Array(Number(source));
  }
  if (!isIterable(source)) throw typeError(`cannot convert '${messageTypeName(source)}' object to bytes`);
  return Uint8Array.from(toList(source), (item) => {
    const byte = expectIndex(item);
    if (byte < 0 || byte > 255) throw valueError('bytes must be in range(0, 256)');
    return byte;
  });
}

function toStr(value: Value = '', encoding?: Value, errors?: Value): string {
  if (encoding === undefined && errors === undefined) return str(value);
  if (value instanceof PyBytes)
    return decode(value.data, expectText(encoding ?? 'utf-8'), expectText(errors ?? 'strict'));
  if (typeof value === 'string') throw typeError('decoding str is not supported');
  throw typeError(`decoding to str: need a bytes-like object, ${messageTypeName(value)} found`);
}

const FUNCTIONS = [
  defineFunction('object()', () => new PlainObject()),
  defineFunction('NoneType()', () => null),
  defineFunction('type(object, /)', typeOf),
  defineFunction('bool(x?, /)', (value = false) => isTruthy(value)),
  defineFunction('int(x?, /, base?)', (value = 0n, base) =>
    toInt(value, base === undefined ? base : expectIndex(base)),
  ),
  defineFunction('float(x?, /)', (value = 0) => toFloat(value)),
  defineFunction('complex(real?, imag?)', (first = 0, second) => {
    if (second === undefined) return toComplex(first);
    const [real, imag] = [toComplex(first), toComplex(second)];
    return new PyComplex(real.real - imag.imag, real.imag ? real.imag + imag.real : imag.real);
  }),
  defineFunction('str(object?, encoding?, errors?)', toStr),
  defineFunction('bytes(source?, encoding?, errors?)', (...values) => new PyBytes(toBytes(...values))),
  defineFunction('bytearray(source?, encoding?, errors?)', (...values) => new PyBytes(toBytes(...values), 'bytearray')),
  defineFunction('list(iterable?, /)', (items = []) => toList(items)),
  defineFunction('tuple(iterable?, /)', (items = []) => new PyTuple(toList(items))),
  defineFunction('set(iterable?, /)', (items = []) => new PySet(toList(items))),
  defineFunction('frozenset(iterable?, /)', (items = []) => new PySet(toList(items), 'frozenset')),
  defineFunction('range(start, stop?, step?, /)', (first, stop, step = 1n) =>
    stop === undefined
      ? new PyRange(0n, expectInteger(first))
      : new PyRange(expectInteger(first), expectInteger(stop), expectInteger(step)),
  ),
  defineFunction('slice(start, stop?, step?, /)', (first, stop, step) =>
    stop === undefined ? new PySlice(null, first) : new PySlice(first, stop, step),
  ),
  new NativeFunction('dict', (positional, named) => {
    const dict = new PyDict();
    for (const source of bindArguments(parseSignature('dict(source?, /)'), positional)) dict.update(source);
    for (const [key, value] of named ?? []) dict.set(key, value);
    return dict;
  }),
];

/** What calling each built-in class does, by its name. */
export const CONSTRUCTORS = new Map(FUNCTIONS.map(({ name, call }) => [name, call]));
