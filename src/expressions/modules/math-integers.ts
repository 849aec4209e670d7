import { valueError } from '../../values/errors';
import { expectInteger } from '../../values/expect';
import { checkIntegerBits } from '../../values/limits';
import { absolute, bitLength, integerSquareRoot } from '../../values/numbers/integers';
import type { Value } from '../../values/value';
import type { Members } from '../module';
import { greatestCommonDivisor } from './ratio';

/** The functions of `math` that work with whole numbers. */
export const INTEGER_MATH: Members = {
  'gcd(*integers)': (...values) => values.map(expectInteger).reduce(greatestCommonDivisor, 0n),
  'lcm(*integers)': (...values) => values.map(expectInteger).reduce(leastCommonMultiple, 1n),
  'isqrt(n, /)': (n) => integerSquareRoot(natural(n, 'isqrt() argument must be nonnegative')),
  'factorial(n, /)': factorial,
  'perm(n, k?, /)': (n, k = null) => (k === null ? factorial(n) : arrangements(...choice(n, k))),
  'comb(n, k, /)': (n, k) => {
    const [total, chosen] = choice(n, k);
    if (chosen > total) return 0n;
    const fewer = 2n * chosen < total ? chosen : total - chosen;
    return arrangements(total, fewer) / arrangements(fewer, fewer);
  },
};

function leastCommonMultiple(first: bigint, second: bigint): bigint {
  if (first === 0n || second === 0n) return 0n;
  const factor = first / greatestCommonDivisor(first, second);
  checkIntegerBits(bitLength(factor) + bitLength(second));
  return absolute(factor * second);
}

function natural(value: Value, refusal: string): bigint {
  const integer = expectInteger(value);
  if (integer < 0n) throw valueError(refusal);
  return integer;
}

function choice(n: Value, k: Value): [bigint, bigint] {
  for (const value of [n, k]) expectInteger(value);
  return [natural(n, 'n must be a non-negative integer'), natural(k, 'k must be a non-negative integer')];
}

function factorial(value: Value): bigint {
  const count = natural(value, 'factorial() not defined for negative values');
  return arrangements(count, count);
}

function arrangements(top: bigint, count: bigint): bigint {
  if (count > top) return 0n;
  if (count > 1n) checkIntegerBits(Number(count) * Math.min(Math.log2(Number(top)), bitLength(top)));
  return productDownFrom(top, count);
}

/** Halving keeps the factors of like size, which is fastest. */
function productDownFrom(top: bigint, count: bigint): bigint {
  if (count <= 1n) return count === 0n ? 1n : top;
  const half = count / 2n;
  return productDownFrom(top, half) * productDownFrom(top - half, count - half);
}
