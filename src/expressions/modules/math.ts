import { PyTuple } from '../../values/containers/tuple';
import { Declined } from '../../values/declined';
import { overflowError, typeError, valueError } from '../../values/errors';
import { expectFloat, isInteger } from '../../values/expect';
import { toList } from '../../values/iterate';
import { PyDecimal } from '../../values/numbers/decimal';
import type { Rounding } from '../../values/numbers/decimal/rounding';
import { copySign, integerRatio, truncate } from '../../values/numbers/floats';
import { floatPower } from '../../values/numbers/power';
import { binary } from '../../values/operators';
import { floatRepr } from '../../values/repr';
import { messageTypeName } from '../../values/types';
import type { Value } from '../../values/value';
import { type Members, PyModule } from '../module';
import { INTEGER_MATH } from './math-integers';
import { acos, asin, atan2, cos, exp, log, sin, tan } from './math-rounded';
import { multiplyRatios, type Ratio, ratioSquareRoot, ratioToFloat, sumRatios } from './ratio';

/** A function of one float, with what it expects of its input where that is limited. */
const OF_ONE_FLOAT: Record<string, [compute: (x: number) => number, expected?: string]> = {
  acos: [acos, 'a number in range from -1 up to 1'],
  asin: [asin, 'a number in range from -1 up to 1'],
  atan: [(x) => atan2(x, 1)],
  cos: [cos, 'a finite input'],
  sin: [sin, 'a finite input'],
  tan: [tan, 'a finite input'],
  exp: [exp],
  fabs: [Math.abs],
  sqrt: [Math.sqrt, 'a nonnegative input'],
};

export function createMath(): PyModule {
  const ofOneFloat = Object.entries(OF_ONE_FLOAT).map(([name, [compute, expected]]): [string, Members[string]] => [
    `${name}(x, /)`,
    (value: Value) => {
      const x = expectFloat(value);
      const result = compute(x);
      if (Number.isNaN(result) && !Number.isNaN(x)) throw valueError(`expected ${expected}, got ${floatRepr(x)}`);
      return checkRange(result, x);
    },
  ]);
  return new PyModule('math', {
    inC: {
      ...Object.fromEntries(ofOneFloat),
      ...INTEGER_MATH,
      pi: Math.PI,
      e: Math.E,
      tau: 2 * Math.PI,
      inf: Number.POSITIVE_INFINITY,
      nan: Number.NaN,
      'ceil(x, /)': (x) => toWhole(x, Math.ceil, 'ROUND_CEILING'),
      'floor(x, /)': (x) => toWhole(x, Math.floor, 'ROUND_FLOOR'),
      'trunc(x, /)': (x) => {
        if (typeof x === 'number' || isInteger(x) || x instanceof PyDecimal)
          return toWhole(x, Math.trunc, 'ROUND_DOWN');
        throw typeError(`type ${messageTypeName(x)} doesn't define __trunc__ method`);
      },
      'degrees(x, /)': (x) => expectFloat(x) * (180 / Math.PI),
      'radians(x, /)': (x) => expectFloat(x) * (Math.PI / 180),
      'isfinite(x, /)': (x) => Number.isFinite(expectFloat(x)),
      'isinf(x, /)': (x) => Math.abs(expectFloat(x)) === Number.POSITIVE_INFINITY,
      'isnan(x, /)': (x) => Number.isNaN(expectFloat(x)),
      'isclose(a, b, *, rel_tol?, abs_tol?)': (a, b, relative = 1e-9, absolute = 0) =>
        isClose(expectFloat(a), expectFloat(b), expectFloat(relative), expectFloat(absolute)),
      'atan2(y, x, /)': (y, x) => atan2(expectFloat(y), expectFloat(x)),
      'copysign(x, y, /)': (x, y) => copySign(expectFloat(x), expectFloat(y)),
      'fmod(x, y, /)': (x, y) => checkDomain(expectFloat(x) % expectFloat(y), expectFloat(x), expectFloat(y)),
      'modf(x, /)': (value) => {
        const x = expectFloat(value);
        return new PyTuple([copySign(Math.abs(x) === Number.POSITIVE_INFINITY ? 0 : x % 1, x), Math.trunc(x)]);
      },
      'pow(x, y, /)': (x, y) => power(expectFloat(x), expectFloat(y)),
      'log(x, base?, /)': (x, base?) => {
        const natural = logarithm(x);
        return base === undefined ? natural : binary('/', natural, logarithm(base));
      },
      'log2(x, /)': (x) => logarithm(x, Math.log2),
      'log10(x, /)': (x) => logarithm(x, Math.log10),
      'fsum(seq, /)': (items) => ratioToFloat(sumRatios(exactly(toList(items), 'fsum'))),
      'hypot(*coordinates)': (...coordinates) =>
        ratioSquareRoot(sumRatios(exactly(coordinates, 'hypot').map((ratio) => multiplyRatios(ratio, ratio)))),
      'prod(iterable, /, *, start?)': (items, start = 1n) => product([start, ...toList(items)]),
    },
  });
}

function toWhole(value: Value, round: (x: number) => number, rounding: Rounding): bigint {
  if (isInteger(value)) return BigInt(value);
  return value instanceof PyDecimal ? value.toInt(rounding) : truncate(round(expectFloat(value)));
}

/** Integers are multiplied in pairs, and then those in pairs: one by one, a long product would take minutes. */
function product(factors: readonly Value[]): Value {
  if (factors.length <= 64 || !factors.every(isInteger)) return factors.reduce((all, next) => binary('*', all, next));
  if (factors.includes(0n) || factors.includes(false)) return 0n;
  const half = factors.length >> 1;
  return binary('*', product(factors.slice(0, half)), product(factors.slice(half)));
}

function checkRange(result: number, ...inputs: number[]): number {
  if (!Number.isFinite(result) && inputs.every(Number.isFinite)) throw overflowError('math range error');
  return result;
}

function checkDomain(result: number, ...inputs: number[]): number {
  if (Number.isNaN(result) && !inputs.some(Number.isNaN)) throw valueError('math domain error');
  return result;
}

function isClose(a: number, b: number, relative: number, absolute: number): boolean {
  if (relative < 0 || absolute < 0) throw valueError('tolerances must be non-negative');
  if (a === b || !Number.isFinite(a) || !Number.isFinite(b)) return a === b;
  return Math.abs(a - b) <= Math.max(relative * Math.max(Math.abs(a), Math.abs(b)), absolute);
}

function power(base: number, exponent: number): number {
  const isComplex = base < 0 && Number.isFinite(base) && Number.isFinite(exponent) && !Number.isInteger(exponent);
  if (isComplex || (base === 0 && exponent < 0 && Number.isFinite(exponent))) throw valueError('math domain error');
  return checkRange(floatPower(base, exponent), base, exponent);
}

function logarithm(value: Value, compute = log): number {
  if (isInteger(value) && BigInt(value) <= 0n) throw valueError('expected a positive input');
  if (typeof value === 'bigint' && !Number.isFinite(Number(value))) {
    const bits = value.toString(2).length;
    return compute(ratioToFloat([value, 1n << BigInt(bits)])) + compute(2) * bits;
  }
  const x = expectFloat(value);
  if (x <= 0) throw valueError(`expected a positive input, got ${floatRepr(x)}`);
  return compute(x);
}

function exactly(values: readonly Value[], name: string): Ratio[] {
  const floats = values.map(expectFloat);
  if (!floats.every(Number.isFinite)) throw new Declined(`'math.${name}' with infinities or NaNs`);
  return floats.map(integerRatio);
}
