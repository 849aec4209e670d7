import { integerRatio } from './floats';
import { bitLength, trueDivide } from './integers';

/** Binary places of the fixed-point numbers below: enough to round the result correctly. */
const PLACES = 160n;
const ONE = 1n << PLACES;

/** `ln(x)` for `x` between a half and two, by the series of `2 * atanh((x - 1) / (x + 1))`. */
function logarithm(x: bigint): bigint {
  const ratio = ((x - ONE) << PLACES) / (x + ONE);
  const square = (ratio * ratio) >> PLACES;
  let sum = 0n;
  for (let term = ratio, divisor = 1n; term !== 0n; term = (term * square) / ONE, divisor += 2n) sum += term / divisor;
  return 2n * sum;
}

const LN_2 = logarithm(2n * ONE);

/** `base ** exponent` as C's `pow` gives it. JavaScript's can be a last digit off, even for `10 ** -5`. */
export function floatPower(base: number, exponent: number): number {
  if (base === 1 || (base === -1 && Math.abs(exponent) === Infinity)) return 1;
  const estimate = base ** exponent;
  const size = Math.abs(estimate);
  if (!(size > 1e-320 && size < Number.MAX_VALUE) || exponent === 0 || exponent === 1) return estimate;
  if (exponent === 2) return base * base;
  if (exponent === 0.5) return Math.sqrt(base);
  const [numerator, denominator] = integerRatio(Math.abs(base));
  const [top, bottom] = integerRatio(exponent);
  if (bottom === 1n && Math.abs(exponent) <= 64) {
    const exact =
      top > 0n ? trueDivide(numerator ** top, denominator ** top) : trueDivide(denominator ** -top, numerator ** -top);
    return Math.sign(estimate) * exact;
  }
  const bits = bitLength(numerator);
  const log = logarithm((numerator << PLACES) >> BigInt(bits)) + BigInt(bits - bitLength(denominator) + 1) * LN_2;
  const product = (log * top) / bottom;
  const [doublings, rest] = [product / LN_2, product % LN_2];
  let sum = 0n;
  for (let term = ONE, divisor = 1n; term !== 0n; term = (term * rest) / (divisor++ << PLACES)) sum += term;
  return (
    Math.sign(estimate) * (doublings < 0n ? trueDivide(sum, ONE << -doublings) : trueDivide(sum << doublings, ONE))
  );
}
