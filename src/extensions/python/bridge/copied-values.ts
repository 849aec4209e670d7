/** The values that never change, and so cross as copies: each is taken apart, and built again by its tag. */
import { ELLIPSIS } from '../../../expressions/builtins/singletons';
import { getAttribute } from '../../../values/attributes';
import { PyBytes } from '../../../values/bytes';
import { call } from '../../../values/call';
import { DOT_DICT_TYPE } from '../../../values/containers/dict';
import { ORDERED_DICT_TYPE } from '../../../values/containers/ordered-dict';
import { PySet } from '../../../values/containers/set';
import { PySlice } from '../../../values/containers/slice';
import { PyTuple } from '../../../values/containers/tuple';
import { DATE_TYPE } from '../../../values/dates/date';
import { DATETIME_TYPE } from '../../../values/dates/datetime';
import { TIME_TYPE } from '../../../values/dates/time';
import { TIMEDELTA_TYPE } from '../../../values/dates/timedelta';
import { PyTimeZone, TIMEZONE_TYPE, UTC } from '../../../values/dates/timezone';
import { toList } from '../../../values/iterate';
import { PyComplex } from '../../../values/numbers/complex';
import { DECIMAL_TYPE } from '../../../values/numbers/decimal';
import { PATH_TYPE, POSIX_PATH_TYPE, PyPath } from '../../../values/path';
import { str } from '../../../values/repr';
import { SECRET_TYPE } from '../../../values/secret';
import { builtinType, type PyType } from '../../../values/types';
import type { PyObject, Value } from '../../../values/value';

interface Copy {
  parts(value: PyObject): Value[];
  /** Absent where Python's own objects stay in Python. */
  build?(parts: Value[]): Value;
}

const CLOCK = ['hour', 'minute', 'second', 'microsecond', 'tzinfo', 'fold'];

const attributes =
  (...names: string[]): Copy['parts'] =>
  (value) =>
    names.map((name) => getAttribute(value, name));
const asText: Copy['parts'] = (value) => [str(value)];
const construct =
  (type: PyType): Copy['build'] =>
  (parts) =>
    call(type, parts);
const withFold =
  (type: PyType): Copy['build'] =>
  (parts) =>
    call(type, parts.slice(0, -1), new Map([['fold', parts.at(-1) ?? 0n]]));

/** By the name of the class. */
export const COPIES: ReadonlyMap<string, Copy> = new Map(
  Object.entries<Copy>({
    tuple: { parts: toList, build: (items) => new PyTuple(items) },
    frozenset: { parts: toList, build: (items) => new PySet(items, 'frozenset') },
    bytes: {
      parts: (value) => [value instanceof PyBytes ? value.toLatin1() : ''],
      build: ([text = '']) => PyBytes.fromLatin1(str(text)),
    },
    complex: { parts: attributes('real', 'imag'), build: ([real, imag]) => new PyComplex(Number(real), Number(imag)) },
    range: { parts: attributes('start', 'stop', 'step'), build: construct(builtinType('range')) },
    slice: {
      parts: (value) => (value instanceof PySlice ? [value.start, value.stop, value.step] : []),
      build: ([start = null, stop = null, step = null]) => new PySlice(start, stop, step),
    },
    ellipsis: { parts: () => [], build: () => ELLIPSIS },
    Decimal: { parts: asText, build: construct(DECIMAL_TYPE) },
    PosixPath: { parts: asText, build: ([text = '']) => new PyPath(str(text)) },
    date: { parts: attributes('year', 'month', 'day'), build: construct(DATE_TYPE) },
    time: { parts: attributes(...CLOCK), build: withFold(TIME_TYPE) },
    datetime: { parts: attributes('year', 'month', 'day', ...CLOCK), build: withFold(DATETIME_TYPE) },
    timedelta: { parts: attributes('days', 'seconds', 'microseconds'), build: construct(TIMEDELTA_TYPE) },
    timezone: { parts: zoneParts, build: (parts) => (parts.length === 0 ? UTC : call(TIMEZONE_TYPE, parts)) },
    Pattern: { parts: attributes('pattern', 'flags') },
    RegexFlag: { parts: (value) => [value.toInt?.() ?? 0n] },
    UUID: { parts: asText },
    struct_time: { parts: toList },
  }),
);

function zoneParts(zone: PyObject): Value[] {
  if (zone === UTC || !(zone instanceof PyTimeZone)) return [];
  const offset = call(getAttribute(zone, 'utcoffset'), [null]);
  const name = str(zone);
  return name === str(new PyTimeZone(zone.offset)) ? [offset] : [offset, name];
}

const SHARED_TYPES = [
  DATE_TYPE,
  DATETIME_TYPE,
  DECIMAL_TYPE,
  DOT_DICT_TYPE,
  ORDERED_DICT_TYPE,
  PATH_TYPE,
  POSIX_PATH_TYPE,
  SECRET_TYPE,
  TIME_TYPE,
  TIMEDELTA_TYPE,
  TIMEZONE_TYPE,
];

/** One of the classes that both sides have. */
export function sharedType(name: string): PyType {
  return SHARED_TYPES.find((type) => type.name === name) ?? builtinType(name);
}
