import { PyBytes } from '../../values/bytes';
import { call } from '../../values/call';
import { PyDict } from '../../values/containers/dict';
import { PyTuple } from '../../values/containers/tuple';
import { Declined } from '../../values/declined';
import { typeError } from '../../values/errors';
import { toList } from '../../values/iterate';
import { binary } from '../../values/operators';
import { str } from '../../values/repr';
import { isTruthy } from '../../values/truth';
import { typeName } from '../../values/types';
import type { Value } from '../../values/value';
import { callMethod } from '../call-method';
import { PyModule } from '../module';
import { dumpJson } from './json-dumps';
import { loadJson } from './json-loads';
import { declineOptions } from './unsupported';

export function createJson(): PyModule {
  return new PyModule('json', {
    inPython: {
      'loads(s, *, cls?, object_hook?, parse_float?, parse_int?, parse_constant?, object_pairs_hook?, strict?)': loads,
      'dumps(obj, *, skipkeys?, ensure_ascii?, check_circular?, allow_nan?, cls?, indent?, separators?, default?, sort_keys?)':
        dumps,
    },
  });
}

function loads(
  source: Value,
  cls?: Value,
  objectHook: Value = null,
  floatHook: Value = null,
  intHook: Value = null,
  constantHook?: Value,
  pairsHook: Value = null,
  strict: Value = true,
): Value {
  declineOptions('json.loads', { cls, parse_constant: constantHook });
  const makeObject = (pairs: [string, Value][]): Value => {
    if (pairsHook !== null) return call(pairsHook, [pairs.map((pair) => new PyTuple(pair))]);
    return objectHook === null ? new PyDict(pairs) : call(objectHook, [new PyDict(pairs)]);
  };
  const options = { makeObject, parseFloat: hook(floatHook), parseInt: hook(intHook), strict: isTruthy(strict) };
  return loadJson(documentText(source), options);
}

function documentText(source: Value): string {
  if (typeof source === 'string') return source;
  if (!(source instanceof PyBytes)) {
    throw typeError(`the JSON object must be str, bytes or bytearray, not ${typeName(source)}`);
  }
  if (source.data.subarray(0, 4).some((byte) => byte === 0 || byte >= 0xfe))
    throw new Declined('JSON in UTF-16 or UTF-32');
  return str(callMethod(source, 'decode', [])).replace(/^\ufeff/, '');
}

function dumps(
  value: Value,
  skipKeys: Value = false,
  ensureAscii: Value = true,
  _checkCircular?: Value,
  allowNaN: Value = true,
  cls?: Value,
  indent: Value = null,
  separators: Value = null,
  fallback: Value = null,
  sortKeys: Value = false,
): Value {
  declineOptions('json.dumps', { cls });
  return dumpJson(value, {
    indent: indent === null ? undefined : typeof indent === 'string' ? indent : str(binary('*', ' ', indent)),
    separators: separators === null ? undefined : separatorPair(separators),
    sortKeys: isTruthy(sortKeys),
    skipKeys: isTruthy(skipKeys),
    ensureAscii: isTruthy(ensureAscii),
    allowNaN: isTruthy(allowNaN),
    fallback: hook(fallback),
  });
}

function separatorPair(separators: Value): [string, string] {
  const [item, key, extra] = toList(separators);
  if (typeof item === 'string' && typeof key === 'string' && extra === undefined) return [item, key];
  throw new Declined("'json.dumps' with separators that are not two strings");
}

function hook(callee: Value): ((value: Value) => Value) | undefined {
  return callee === null ? undefined : (value) => call(callee, [value]);
}
