import { integerSquareRoot, trueDivide } from '../../values/numbers/integers';

/** An exact fraction with a positive denominator, for results that must be rounded only once. */
export type Ratio = readonly [numerator: bigint, denominator: bigint];

export function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  let [larger, smaller] = [first, second];
  while (smaller !== 0n) [larger, smaller] = [smaller, larger % smaller];
  return larger < 0n ? -larger : larger;
}

function lowestTerms(numerator: bigint, denominator: bigint): Ratio {
  const divisor = greatestCommonDivisor(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return [numerator / divisor, denominator / divisor];
}

export function addRatios([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return lowestTerms(a * d + c * b, b * d);
}

export function multiplyRatios([a, b]: Ratio, [c, d]: Ratio): Ratio {
  return lowestTerms(a * c, b * d);
}

export function sumRatios(ratios: readonly Ratio[]): Ratio {
  return ratios.reduce(addRatios, [0n, 1n]);
}

export function ratioToFloat([numerator, denominator]: Ratio): number {
  return trueDivide(numerator, denominator);
}

export function ratioSquareRoot([numerator, denominator]: Ratio): number {
  // With far more bits than a float holds, and the last one set when inexact, the one rounding comes out right.
  const shift = BigInt(denominator.toString(2).length + 64);
  const scaled = numerator << (2n * shift);
  const root = integerSquareRoot(scaled / denominator);
  return ratioToFloat([root * root * denominator === scaled ? root : root | 1n, 1n << shift]);
}
