import { PyError } from '../../errors';
import { checkDigitCount } from '../../limits';

/** `coefficient × 10^exponent`, with its trailing zeros kept. The coefficient of a NaN is its payload. */
export interface DecimalNumber {
  readonly kind: 'finite' | 'infinite' | 'nan' | 'signaling';
  readonly negative: boolean;
  readonly coefficient: bigint;
  readonly exponent: number;
}

/** The limits of Python's default context. */
export const PRECISION = 28;
export const MAX_EXPONENT = 999_999;
export const TINY_EXPONENT = -MAX_EXPONENT - PRECISION + 1;

export function finite(negative: boolean, coefficient: bigint, exponent: number): DecimalNumber {
  return { kind: 'finite', negative, coefficient, exponent };
}

export function infinite(negative: boolean): DecimalNumber {
  return { kind: 'infinite', negative, coefficient: 0n, exponent: 0 };
}

export function fromInteger(value: bigint): DecimalNumber {
  return finite(value < 0n, value < 0n ? -value : value, 0);
}

/** Exact: every float is a fraction whose denominator is a power of two. */
export function fromFloat(value: number): DecimalNumber {
  if (Number.isNaN(value)) return { ...infinite(false), kind: 'nan' };
  if (!Number.isFinite(value)) return infinite(value < 0);
  let scaled = Math.abs(value);
  let doublings = 0;
  for (; !Number.isInteger(scaled); doublings++) scaled *= 2;
  return finite(value < 0 || Object.is(value, -0), BigInt(scaled) * 5n ** BigInt(doublings), 0 - doublings);
}

export function isNotANumber({ kind }: DecimalNumber): boolean {
  return kind === 'nan' || kind === 'signaling';
}

export function isZero({ kind, coefficient }: DecimalNumber): boolean {
  return kind === 'finite' && coefficient === 0n;
}

export function signed({ negative, coefficient }: DecimalNumber): bigint {
  return negative ? -coefficient : coefficient;
}

export function digitCount(coefficient: bigint): number {
  return coefficient.toString().length;
}

/** The exponent of the first digit. */
export function adjusted({ coefficient, exponent }: DecimalNumber): number {
  return exponent + digitCount(coefficient) - 1;
}

export function powerOfTen(exponent: number): bigint {
  checkDigitCount(exponent);
  return 10n ** BigInt(exponent);
}

/** Drops trailing zeros until the exponent reaches `limit`. */
export function withoutZeros(number: DecimalNumber, limit = Number.POSITIVE_INFINITY): DecimalNumber {
  const digits = number.coefficient.toString();
  let zeros = 0;
  while (zeros < limit - number.exponent && zeros < digits.length - 1 && digits.at(-zeros - 1) === '0') zeros++;
  return finite(number.negative, number.coefficient / powerOfTen(zeros), number.exponent + zeros);
}

type Condition =
  'InvalidOperation' | 'ConversionSyntax' | 'DivisionUndefined' | 'DivisionImpossible' | 'DivisionByZero' | 'Overflow';

export function signal(condition: Condition): PyError {
  const typeName = condition === 'DivisionByZero' || condition === 'Overflow' ? condition : 'InvalidOperation';
  return new PyError(typeName, `[<class 'decimal.${condition}'>]`);
}
