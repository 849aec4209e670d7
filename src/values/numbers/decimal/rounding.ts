import {
  adjusted,
  type DecimalNumber,
  digitCount,
  finite,
  MAX_EXPONENT,
  PRECISION,
  powerOfTen,
  signal,
  TINY_EXPONENT,
} from './number';

/** Whether an inexact result goes away from zero. `half` has the sign of the dropped part less one half. */
type Rule = (kept: bigint, half: bigint, negative: boolean) => boolean;

const RULES = {
  ROUND_CEILING: (_kept, _half, negative) => !negative,
  ROUND_FLOOR: (_kept, _half, negative) => negative,
  ROUND_UP: () => true,
  ROUND_DOWN: () => false,
  ROUND_HALF_UP: (_kept, half) => half >= 0n,
  ROUND_HALF_DOWN: (_kept, half) => half > 0n,
  ROUND_HALF_EVEN: (kept, half) => half > 0n || (half === 0n && kept % 2n === 1n),
  ROUND_05UP: (kept) => kept % 5n === 0n,
} satisfies Record<string, Rule>;

export type Rounding = keyof typeof RULES;

export const ROUNDINGS = Object.keys(RULES);

export function isRounding(name: unknown): name is Rounding {
  return typeof name === 'string' && Object.hasOwn(RULES, name);
}

/** A finite number with the given exponent, and as many digits as that takes. */
export function rescale(
  number: DecimalNumber,
  exponent: number,
  rounding: Rounding = 'ROUND_HALF_EVEN',
): DecimalNumber {
  const { negative, coefficient } = number;
  if (coefficient === 0n) return finite(negative, 0n, exponent);
  const dropped = exponent - number.exponent;
  if (dropped <= 0) return finite(negative, coefficient * powerOfTen(-dropped), exponent);
  const unit = powerOfTen(Math.min(dropped, digitCount(coefficient) + 1));
  const kept = coefficient / unit;
  const rest = coefficient % unit;
  const goesUp = rest !== 0n && RULES[rounding](kept, 2n * rest - unit, negative);
  return finite(negative, goesUp ? kept + 1n : kept, exponent);
}

/** A finite number with exactly `digits` significant digits. */
export function toSignificant(number: DecimalNumber, digits: number): DecimalNumber {
  const rounded = rescale(number, adjusted(number) + 1 - digits);
  return digitCount(rounded.coefficient) > digits ? rescale(rounded, rounded.exponent + 1) : rounded;
}

/** Brings the result of an operation within the context's precision and range. */
export function toContext(number: DecimalNumber): DecimalNumber {
  if (number.kind !== 'finite') return number;
  if (number.coefficient === 0n)
    return rescale(number, Math.min(Math.max(number.exponent, TINY_EXPONENT), MAX_EXPONENT));
  if (adjusted(number) < -MAX_EXPONENT) return rescale(number, Math.max(number.exponent, TINY_EXPONENT));
  const rounded = digitCount(number.coefficient) > PRECISION ? toSignificant(number, PRECISION) : number;
  if (adjusted(rounded) > MAX_EXPONENT) throw signal('Overflow');
  return rounded;
}

export function quantize(number: DecimalNumber, exponent: number, rounding?: Rounding): DecimalNumber {
  const isOutOfRange = exponent < TINY_EXPONENT || exponent > MAX_EXPONENT;
  const isTooLong = number.coefficient !== 0n && adjusted(number) - exponent >= PRECISION;
  if (number.kind !== 'finite' || isOutOfRange || isTooLong) throw signal('InvalidOperation');
  const result = rescale(number, exponent, rounding);
  if (digitCount(result.coefficient) > PRECISION) throw signal('InvalidOperation');
  return result;
}
