import { WHITESPACE } from '../code-points';
import { isNumeric, orderNumbers } from '../compare';
import { PyTuple } from '../containers/tuple';
import { Declined } from '../declined';
import { overflowError, typeError, valueError } from '../errors';
import { isInteger } from '../expect';
import { defineFunction, defineMembers } from '../function';
import { messageTypeName, PyType } from '../types';
import { type BinaryOperator, type OrderOperator, PyObject, type UnaryOperator, type Value } from '../value';
import {
  add,
  compare,
  divide,
  divideToInteger,
  multiply,
  negated,
  power,
  propagatedNaN,
  remainder,
  squareRoot,
} from './decimal/arithmetic';
import { formatDecimal } from './decimal/format';
import {
  adjusted,
  type DecimalNumber,
  fromFloat,
  fromInteger,
  isNotANumber,
  isZero,
  signal,
  signed,
  withoutZeros,
} from './decimal/number';
import { isRounding, quantize, type Rounding, rescale, toContext } from './decimal/rounding';
import { readDecimal, writeDecimal } from './decimal/text';
import { readInt } from './numbers';

export const DECIMAL_TYPE: PyType = new PyType('Decimal', {
  module: 'decimal',
  construct: defineFunction('Decimal(value?, context?)', (value = 0n) => toDecimal(value)).call,
});

type Operation = (left: DecimalNumber, right: DecimalNumber) => DecimalNumber | undefined;

const OPERATIONS: Partial<Record<BinaryOperator, Operation>> = {
  '+': add,
  '-': (left, right) => add(left, negated(right)),
  '*': multiply,
  '/': divide,
  '//': divideToInteger,
  '%': remainder,
  '**': power,
};

/** Python's `decimal.Decimal`, always in the default context. */
export class PyDecimal extends PyObject {
  readonly typeName = 'Decimal';

  constructor(readonly number: DecimalNumber) {
    super();
  }

  override type(): PyType {
    return DECIMAL_TYPE;
  }

  override str(): string {
    return writeDecimal(this.number);
  }

  override repr(): string {
    return `Decimal('${this.str()}')`;
  }

  override format(spec: string): string {
    return formatDecimal(this.number, spec);
  }

  override isTruthy(): boolean {
    return !isZero(this.number);
  }

  override equals(other: Value): boolean | undefined {
    const number = comparable(other);
    return number && !propagatedNaN(this.number, number) && compare(this.number, number) === 0;
  }

  override order(operator: OrderOperator, other: Value): boolean | undefined {
    const number = comparable(other);
    if (number && propagatedNaN(this.number, number)) throw signal('InvalidOperation');
    return number && orderNumbers(operator, compare(this.number, number), 0);
  }

  override hashKey(): string | bigint | number {
    const { number } = this;
    if (isNotANumber(number)) return this.repr();
    if (compare(fromFloat(this.toFloat()), number) === 0) return this.toFloat();
    const reduced = withoutZeros(number);
    return reduced.exponent >= 0 ? this.toInt() : `Decimal ${writeDecimal(reduced)}`;
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    const operation = OPERATIONS[operator];
    if (!operation || !(other instanceof PyDecimal || isInteger(other))) return undefined;
    const { number } = toDecimal(other);
    const operands: [DecimalNumber, DecimalNumber] = reflected ? [number, this.number] : [this.number, number];
    const result = propagatedNaN(...operands) ?? operation(...operands);
    if (!result) throw new Declined('a fractional or very large power of a Decimal');
    return new PyDecimal(result);
  }

  override unary(operator: UnaryOperator): Value | undefined {
    if (operator === '~') return undefined;
    return this.mapped((number) => {
      const negative = operator !== 'abs' && !isZero(number) && number.negative !== (operator === '-');
      return toContext({ ...number, negative });
    });
  }

  override toInt(rounding: Rounding = 'ROUND_DOWN'): bigint {
    if (isNotANumber(this.number)) throw valueError('cannot convert NaN to integer');
    if (this.number.kind === 'infinite') throw overflowError('cannot convert Infinity to integer');
    return signed(rescale(this.number, 0, rounding));
  }

  override toFloat(): number {
    if (this.number.kind === 'signaling') throw valueError('cannot convert signaling NaN to float');
    return Number(this.str());
  }

  override round(digits: bigint | undefined): Value {
    if (digits === undefined) return this.toInt('ROUND_HALF_EVEN');
    return this.mapped((number) => quantize(number, Number(-digits)));
  }

  override getAttribute(name: string): Value | undefined {
    return members(this, name);
  }

  /** The result of an operation, through which a NaN passes unchanged. */
  mapped(operation: (number: DecimalNumber) => DecimalNumber): PyDecimal {
    return new PyDecimal(propagatedNaN(this.number) ?? operation(this.number));
  }
}

const IGNORED = new RegExp(`_|^[${WHITESPACE}]+|(?<![${WHITESPACE}])[${WHITESPACE}]+$`, 'g');

/** As `Decimal(text)`, but `undefined` when the text is invalid. */
export function parseDecimal(text: string): PyDecimal | undefined {
  const number = readDecimal(withAsciiDigits(text.replace(IGNORED, '')));
  return number && new PyDecimal(number);
}

function withAsciiDigits(text: string): string {
  return text.replace(/[^\P{Nd}0-9]/gu, (digit) => String(readInt(digit)));
}

/** Python's `Decimal(value)`. */
export function toDecimal(value: Value): PyDecimal {
  if (value instanceof PyDecimal) return value;
  if (isInteger(value)) return new PyDecimal(fromInteger(BigInt(value)));
  if (typeof value === 'number') return new PyDecimal(fromFloat(value));
  if (Array.isArray(value) || value instanceof PyTuple) throw new Declined('a Decimal made of its parts');
  if (typeof value !== 'string')
    throw typeError(`conversion from ${messageTypeName(value)} to Decimal is not supported`);
  const parsed = parseDecimal(value);
  if (!parsed) throw signal('ConversionSyntax');
  return parsed;
}

function comparable(value: Value): DecimalNumber | undefined {
  return value instanceof PyDecimal || isNumeric(value) ? toDecimal(value).number : undefined;
}

function roundingFrom(value: Value): Rounding | undefined {
  if (value === null || isRounding(value)) return value ?? undefined;
  throw typeError(
    'valid values for rounding are:\n  [ROUND_CEILING, ROUND_FLOOR, ROUND_UP, ROUND_DOWN,\n' +
      '   ROUND_HALF_UP, ROUND_HALF_DOWN, ROUND_HALF_EVEN,\n   ROUND_05UP]',
  );
}

function toIntegral(self: PyDecimal, rounding: Value = null): Value {
  return self.mapped((number) => (number.exponent < 0 ? rescale(number, 0, roundingFrom(rounding)) : number));
}

const members = defineMembers<PyDecimal>('Decimal', {
  'adjusted()': ({ number }) => BigInt(number.kind === 'finite' ? adjusted(number) : 0),
  'copy_abs()': ({ number }) => new PyDecimal({ ...number, negative: false }),
  'copy_negate()': ({ number }) => new PyDecimal(negated(number)),
  'is_finite()': ({ number }) => number.kind === 'finite',
  'is_infinite()': ({ number }) => number.kind === 'infinite',
  'is_nan()': ({ number }) => isNotANumber(number),
  'is_signed()': ({ number }) => number.negative,
  'is_zero()': ({ number }) => isZero(number),
  'normalize(context?)': (self) =>
    self.mapped((number) => {
      if (isZero(number)) return { ...number, exponent: 0 };
      return number.kind === 'finite' ? withoutZeros(toContext(number)) : number;
    }),
  'quantize(exp, rounding?, context?)': ({ number }, pattern, rounding = null) => {
    const mode = roundingFrom(rounding);
    if (!(pattern instanceof PyDecimal || isInteger(pattern))) {
      throw typeError(`conversion from ${messageTypeName(pattern)} to Decimal is not supported`);
    }
    const model = toDecimal(pattern).number;
    const special = propagatedNaN(number, model) ?? (model.kind === 'infinite' && number.kind === 'infinite' && number);
    if (!special && model.kind === 'infinite') throw signal('InvalidOperation');
    return new PyDecimal(special || quantize(number, model.exponent, mode));
  },
  'sqrt(context?)': (self) => self.mapped(squareRoot),
  'to_eng_string(context?)': ({ number }) => writeDecimal(number, true),
  'to_integral(rounding?, context?)': toIntegral,
  'to_integral_value(rounding?, context?)': toIntegral,
});
