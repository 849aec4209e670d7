import { overflowError, valueError } from '../errors';
import { divideAndRound } from './integers';

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

export function copySign(size: number, sign: number): number {
  return isNegative(sign) ? -Math.abs(size) : Math.abs(size);
}

/** A finite float's exact value as a fraction in lowest terms. */
export function integerRatio(value: number): [numerator: bigint, denominator: bigint] {
  if (Number.isNaN(value)) throw valueError('cannot convert NaN to integer ratio');
  if (!Number.isFinite(value)) throw overflowError('cannot convert Infinity to integer ratio');
  let scaled = value;
  let doublings = 0;
  for (; !Number.isInteger(scaled); doublings++) scaled *= 2;
  return [BigInt(scaled), 1n << BigInt(doublings)];
}

/** `|value| * 10 ** places`, rounded half to even on the exact value. JavaScript's `toFixed` rounds halves up. */
export function scaleToInteger(value: number, places: number): bigint {
  const [numerator, denominator] = integerRatio(Math.abs(value));
  const scale = 10n ** BigInt(Math.abs(places));
  return places < 0 ? divideAndRound(numerator, denominator * scale) : divideAndRound(numerator * scale, denominator);
}

export function roundFloat(value: number, places: number): number {
  if (!Number.isFinite(value) || places > 323 || (places >= 0 && Number.isInteger(value))) return value;
  const size = places < -308 ? 0 : Number(`${scaleToInteger(value, places)}e${-places}`);
  if (!Number.isFinite(size)) throw overflowError('rounded value too large to represent');
  return copySign(size, value);
}

export function truncate(value: number): bigint {
  if (Number.isNaN(value)) throw valueError('cannot convert float NaN to integer');
  if (!Number.isFinite(value)) throw overflowError('cannot convert float infinity to integer');
  return BigInt(Math.trunc(value));
}

export function floatDivmod(dividend: number, divisor: number): [quotient: number, remainder: number] {
  let remainder = dividend % divisor;
  let quotient = (dividend - remainder) / divisor;
  if (remainder === 0) remainder = copySign(0, divisor);
  else if (remainder < 0 !== divisor < 0) {
    remainder += divisor;
    quotient -= 1;
  }
  if (quotient === 0) return [copySign(0, dividend / divisor), remainder];
  const floor = Math.floor(quotient);
  return [quotient - floor > 0.5 ? floor + 1 : floor, remainder];
}
