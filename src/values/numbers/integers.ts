import { overflowError, PyError, valueError } from '../errors';

export function absolute(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function bitLength(value: bigint): number {
  const digits = absolute(value).toString(16);
  return (digits.length - 1) * 4 + 32 - Math.clz32(Number.parseInt(digits.charAt(0), 16));
}

export function nonZero<Divisor extends bigint | number>(divisor: Divisor): Divisor {
  if (divisor === 0n || divisor === 0) throw new PyError('ZeroDivisionError', 'division by zero');
  return divisor;
}

/** The remainder with the sign of the divisor. */
export function floorModulo(dividend: bigint, divisor: bigint): bigint {
  const remainder = dividend % divisor;
  return remainder !== 0n && remainder < 0n !== divisor < 0n ? remainder + divisor : remainder;
}

export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return (dividend - floorModulo(dividend, divisor)) / divisor;
}

/** The nearest integer to the quotient, ties to even. */
export function divideAndRound(dividend: bigint, divisor: bigint): bigint {
  const quotient = floorDivide(dividend, divisor);
  const excess = absolute(2n * (dividend - quotient * divisor)) - absolute(divisor);
  return excess > 0n || (excess === 0n && quotient % 2n !== 0n) ? quotient + 1n : quotient;
}

/** The nearest float to the quotient, rounded once. */
export function trueDivide(dividend: bigint, divisor: bigint): number {
  const [top, bottom] = [Number(dividend), Number(divisor)];
  if (Number.isSafeInteger(top) && Number.isSafeInteger(bottom)) return top / bottom;
  const [numerator, denominator] = [absolute(dividend), absolute(divisor)];
  const scaled = (shift: number): [bigint, bigint] =>
    shift < 0 ? [numerator << BigInt(-shift), denominator] : [numerator, denominator << BigInt(shift)];
  const estimate = bitLength(numerator) - bitLength(denominator);
  const [upper, lower] = scaled(estimate);
  const lastBit = Math.max(estimate - (upper >= lower ? 52 : 53), -1074);
  const size = Number(divideAndRound(...scaled(lastBit))) * 2 ** lastBit;
  if (!Number.isFinite(size)) throw overflowError('integer division result too large for a float');
  return dividend < 0n !== divisor < 0n ? -size : size;
}

/** Newton's method, from the root of the upper half of the bits so that it takes only a few full-size steps. */
export function integerSquareRoot(square: bigint): bigint {
  if (square < 2n) return square;
  const shift = BigInt(bitLength(square) >> 2);
  let root = shift < 8n ? 1n << (2n * shift + 2n) : (integerSquareRoot(square >> (2n * shift)) + 1n) << shift;
  for (let next = (root + square / root) / 2n; next < root; next = (root + square / root) / 2n) root = next;
  return root;
}

/** Python's `pow(base, exponent, modulus)`. */
export function modularPower(base: bigint, exponent: bigint, modulus: bigint): bigint {
  if (modulus === 0n) throw valueError('pow() 3rd argument cannot be 0');
  const factor = exponent < 0n ? modularInverse(base, absolute(modulus)) : base % modulus;
  let result = 1n;
  for (const bit of absolute(exponent).toString(2)) result = (result * result * (bit === '1' ? factor : 1n)) % modulus;
  return floorModulo(result, modulus);
}

function modularInverse(value: bigint, modulus: bigint): bigint {
  let [remainder, next, factor, nextFactor] = [floorModulo(value, modulus), modulus, 1n, 0n];
  while (next !== 0n) {
    [remainder, next, factor, nextFactor] = [
      next,
      remainder % next,
      nextFactor,
      factor - (remainder / next) * nextFactor,
    ];
  }
  if (remainder !== 1n) throw valueError('base is not invertible for the given modulus');
  return factor;
}
