import { overflowError, PyError, valueError } from '../errors';
import { expectFloat } from '../expect';
import { checkIntegerBits } from '../limits';
import type { BinaryOperator, Value } from '../value';
import { complexPower, PyComplex } from './complex';
import { floatDivmod } from './floats';
import { absolute, bitLength, floorDivide, floorModulo, nonZero, trueDivide } from './integers';
import { floatPower } from './power';

function shiftCount(count: bigint): bigint {
  if (count < 0n) throw valueError('negative shift count');
  return count;
}

const LARGE = 1n << 64n;

export function integerOperation(operator: BinaryOperator, left: bigint, right: bigint): Value | undefined {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      if (absolute(left) > LARGE && absolute(right) > LARGE) checkIntegerBits(bitLength(left) + bitLength(right));
      return left * right;
    case '/':
      return trueDivide(left, nonZero(right));
    case '//':
      return floorDivide(left, nonZero(right));
    case '%':
      return floorModulo(left, nonZero(right));
    case '**':
      if (right < 0n) return power(expectFloat(left), expectFloat(right));
      if (absolute(left) <= 1n) return left ** (right > 2n ? 2n + (right % 2n) : right);
      checkIntegerBits(Math.min(Math.log2(Math.abs(Number(left))), bitLength(left)) * Number(right));
      return left ** right;
    case '<<':
      if (shiftCount(right) === 0n || left === 0n) return left;
      checkIntegerBits(bitLength(left) + Number(right));
      return left << right;
    case '>>':
      return left >> shiftCount(right);
    case '&':
      return left & right;
    case '|':
      return left | right;
    case '^':
      return left ^ right;
    case '@':
      return undefined;
  }
}

export function floatOperation(operator: BinaryOperator, left: number, right: number): Value | undefined {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return left / nonZero(right);
    case '//':
      return floatDivmod(left, nonZero(right))[0];
    case '%':
      return floatDivmod(left, nonZero(right))[1];
    case '**':
      return power(left, right);
    default:
      return undefined;
  }
}

function power(base: number, exponent: number): Value {
  if (!Number.isFinite(base) || !Number.isFinite(exponent)) return floatPower(base, exponent);
  if (base === 0 && exponent < 0) throw new PyError('ZeroDivisionError', 'zero to a negative power');
  if (base < 0 && !Number.isInteger(exponent)) return complexPower(new PyComplex(base, 0), new PyComplex(exponent, 0));
  const result = floatPower(base, exponent);
  if (!Number.isFinite(result)) throw overflowError("(34, 'Numerical result out of range')");
  return result;
}
