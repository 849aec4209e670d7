import { integerSquareRoot } from '../integers';
import {
  adjusted,
  type DecimalNumber,
  digitCount,
  finite,
  infinite,
  isNotANumber,
  isZero,
  PRECISION,
  powerOfTen,
  signal,
  signed,
  TINY_EXPONENT,
  withoutZeros,
} from './number';
import { rescale, toContext } from './rounding';

/** The result of any operation that has a NaN among its operands. The other functions here take no NaNs. */
export function propagatedNaN(...operands: DecimalNumber[]): DecimalNumber | undefined {
  if (operands.some(({ kind }) => kind === 'signaling')) throw signal('InvalidOperation');
  return operands.find(isNotANumber);
}

export function negated(number: DecimalNumber): DecimalNumber {
  return { ...number, negative: !number.negative };
}

export function compare(left: DecimalNumber, right: DecimalNumber): number {
  const signOf = (number: DecimalNumber): number => (isZero(number) ? 0 : number.negative ? -1 : 1);
  const sign = signOf(left);
  if (sign !== signOf(right) || sign === 0) return Math.sign(sign - signOf(right));
  if (left.kind !== 'finite' || right.kind !== 'finite') {
    return sign * (Number(left.kind === 'infinite') - Number(right.kind === 'infinite'));
  }
  if (adjusted(left) !== adjusted(right)) return sign * Math.sign(adjusted(left) - adjusted(right));
  const [first, second] = aligned(left, right);
  return first === second ? 0 : first > second ? sign : -sign;
}

function aligned(left: DecimalNumber, right: DecimalNumber): [bigint, bigint] {
  const exponent = Math.min(left.exponent, right.exponent);
  return [rescale(left, exponent).coefficient, rescale(right, exponent).coefficient];
}

export function add(left: DecimalNumber, right: DecimalNumber): DecimalNumber {
  if (left.kind === 'infinite' || right.kind === 'infinite') {
    if (left.kind === right.kind && left.negative !== right.negative) throw signal('InvalidOperation');
    return left.kind === 'infinite' ? left : right;
  }
  const [high, low] = left.exponent >= right.exponent ? [left, right] : [right, left];
  // An operand far below the precision only tips the rounding, so a tiny stand-in saves aligning a million digits.
  const floor = Math.min(high.exponent, adjusted(high) - PRECISION) - 2;
  const near = !isZero(high) && adjusted(low) < floor ? finite(low.negative, isZero(low) ? 0n : 1n, floor) : low;
  const sum = signed(rescale(high, near.exponent)) + signed(near);
  return toContext(
    finite(sum === 0n ? left.negative && right.negative : sum < 0n, sum < 0n ? -sum : sum, near.exponent),
  );
}

export function multiply(left: DecimalNumber, right: DecimalNumber): DecimalNumber {
  const negative = left.negative !== right.negative;
  if (left.kind === 'finite' && right.kind === 'finite') {
    return toContext(finite(negative, left.coefficient * right.coefficient, left.exponent + right.exponent));
  }
  if (isZero(left) || isZero(right)) throw signal('InvalidOperation');
  return infinite(negative);
}

export function divide(left: DecimalNumber, right: DecimalNumber): DecimalNumber {
  const negative = left.negative !== right.negative;
  checkDivision(left, right);
  if (left.kind === 'infinite') return infinite(negative);
  if (right.kind === 'infinite') return finite(negative, 0n, TINY_EXPONENT);
  const ideal = left.exponent - right.exponent;
  if (isZero(left)) return toContext(finite(negative, 0n, ideal));
  const shift = Math.max(0, digitCount(right.coefficient) - digitCount(left.coefficient) + PRECISION + 1);
  const dividend = left.coefficient * powerOfTen(shift);
  const quotient = finite(negative, dividend / right.coefficient, ideal - shift);
  return toContext(dividend % right.coefficient === 0n ? withoutZeros(quotient, ideal) : withStickyDigit(quotient));
}

function checkDivision(left: DecimalNumber, right: DecimalNumber): void {
  if (left.kind !== 'infinite' && isZero(right)) throw signal(isZero(left) ? 'DivisionUndefined' : 'DivisionByZero');
  if (left.kind === 'infinite' && right.kind === 'infinite') throw signal('InvalidOperation');
}

/** Marks a truncated result as inexact, so that it never rounds as a tie. */
function withStickyDigit({ negative, coefficient, exponent }: DecimalNumber): DecimalNumber {
  return finite(negative, coefficient * 10n + 1n, exponent - 1);
}

export function divideToInteger(left: DecimalNumber, right: DecimalNumber): DecimalNumber {
  const negative = left.negative !== right.negative;
  checkDivision(left, right);
  return left.kind === 'infinite' ? infinite(negative) : finite(negative, integerQuotient(left, right), 0);
}

export function remainder(left: DecimalNumber, right: DecimalNumber): DecimalNumber {
  if (left.kind === 'infinite' || isZero(right)) throw signal(isZero(left) ? 'DivisionUndefined' : 'InvalidOperation');
  if (right.kind === 'infinite') return toContext(left);
  const exponent = Math.min(left.exponent, right.exponent);
  if (integerQuotient(left, right) === 0n) return toContext(rescale(left, exponent));
  const [dividend, divisor] = aligned(left, right);
  return toContext(finite(left.negative, dividend % divisor, exponent));
}

function integerQuotient(left: DecimalNumber, right: DecimalNumber): bigint {
  const magnitude = adjusted(left) - adjusted(right);
  if (isZero(left) || right.kind === 'infinite' || magnitude < 0) return 0n;
  if (magnitude > PRECISION) throw signal('DivisionImpossible');
  const [dividend, divisor] = aligned(left, right);
  if (digitCount(dividend / divisor) > PRECISION) throw signal('DivisionImpossible');
  return dividend / divisor;
}

const MAX_POWER_DIGITS = 100_000;

/** `undefined` unless the exponent is a whole number that allows working the result out in full. */
export function power(base: DecimalNumber, exponent: DecimalNumber): DecimalNumber | undefined {
  if (base.kind !== 'finite' || exponent.kind !== 'finite' || adjusted(exponent) > 6) return undefined;
  const whole = rescale(exponent, 0);
  const count = whole.coefficient;
  if (compare(whole, exponent) !== 0 || Number(count) * digitCount(base.coefficient) > MAX_POWER_DIGITS)
    return undefined;
  const negative = base.negative && count % 2n === 1n;
  if (isZero(base)) {
    if (count === 0n) throw signal('InvalidOperation');
    return exponent.negative ? infinite(negative) : finite(negative, 0n, 0);
  }
  const one = finite(false, 1n, 0);
  const exact = finite(negative, base.coefficient ** count, base.exponent * Number(count) + 0);
  if (!exponent.negative) return toContext(exact);
  return divide(one, compare({ ...base, negative: false }, one) === 0 ? { ...one, negative } : exact);
}

export function squareRoot(number: DecimalNumber): DecimalNumber {
  const ideal = Math.floor(number.exponent / 2);
  if (isZero(number)) return finite(number.negative, 0n, ideal);
  if (number.negative) throw signal('InvalidOperation');
  if (number.kind === 'infinite') return number;
  const exponent = ideal - PRECISION - 1;
  const square = rescale(number, 2 * exponent).coefficient;
  const root = finite(false, integerSquareRoot(square), exponent);
  return toContext(root.coefficient ** 2n === square ? withoutZeros(root, ideal) : withStickyDigit(root));
}
