import { equals, isNumeric } from '../compare';
import { overflowError, PyError, typeError, valueError } from '../errors';
import { expectFloat } from '../expect';
import { formatComplex } from '../formatting/number';
import { defineMembers } from '../function';
import { repr } from '../repr';
import { messageTypeName } from '../types';
import { type BinaryOperator, PyObject, type UnaryOperator, type Value } from '../value';
import { readFloat } from './numbers';

export class PyComplex extends PyObject {
  readonly typeName = 'complex';

  constructor(
    readonly real: number,
    readonly imag: number,
  ) {
    super();
  }

  override repr(): string {
    return this.format('');
  }

  override format(spec: string): string {
    return formatComplex(this.real, this.imag, spec);
  }

  override isTruthy(): boolean {
    return this.real !== 0 || this.imag !== 0;
  }

  override equals(other: Value): boolean | undefined {
    if (other instanceof PyComplex) return this.real === other.real && this.imag === other.imag;
    return isNumeric(other) ? this.imag === 0 && equals(this.real, other) : undefined;
  }

  override hashKey(): string | number {
    return this.imag === 0 ? this.real : `complex ${this.real} ${this.imag}`;
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    const operand = other instanceof PyComplex ? other : isNumeric(other) && new PyComplex(expectFloat(other), 0);
    if (!operand) return undefined;
    return reflected ? OPERATIONS[operator]?.(operand, this) : OPERATIONS[operator]?.(this, operand);
  }

  override unary(operator: UnaryOperator): Value | undefined {
    if (operator === 'abs') return Math.hypot(this.real, this.imag);
    return operator === '-' ? new PyComplex(-this.real, -this.imag) : operator === '+' ? this : undefined;
  }

  override getAttribute(name: string): Value | undefined {
    return members(this, name);
  }
}

const members = defineMembers<PyComplex>('complex', {
  real: (self) => self.real,
  imag: (self) => self.imag,
  'conjugate()': (self) => new PyComplex(self.real, -self.imag),
});

const OPERATIONS: Partial<Record<BinaryOperator, (left: PyComplex, right: PyComplex) => PyComplex>> = {
  '+': (left, right) => new PyComplex(left.real + right.real, left.imag + right.imag),
  '-': (left, right) => new PyComplex(left.real - right.real, left.imag - right.imag),
  '*': multiply,
  '/': divide,
  '**': complexPower,
};

function multiply({ real, imag }: PyComplex, right: PyComplex): PyComplex {
  return new PyComplex(real * right.real - imag * right.imag, real * right.imag + imag * right.real);
}

/** Smith's method, which avoids overflow in the intermediate results. */
function divide({ real, imag }: PyComplex, right: PyComplex): PyComplex {
  if (!right.isTruthy()) throw new PyError('ZeroDivisionError', 'division by zero');
  if (Math.abs(right.real) >= Math.abs(right.imag)) {
    const ratio = right.imag / right.real;
    const scale = right.real + right.imag * ratio;
    return new PyComplex((real + imag * ratio) / scale, (imag - real * ratio) / scale);
  }
  const ratio = right.real / right.imag;
  const scale = right.real * ratio + right.imag;
  return new PyComplex((real * ratio + imag) / scale, (imag * ratio - real) / scale);
}

export function complexPower(base: PyComplex, exponent: PyComplex): PyComplex {
  if (!base.isTruthy() && (exponent.imag !== 0 || exponent.real < 0)) {
    throw new PyError('ZeroDivisionError', 'zero to a negative or complex power');
  }
  if (exponent.imag === 0 && Number.isInteger(exponent.real) && Math.abs(exponent.real) <= 100) {
    const one = new PyComplex(1, 0);
    let result = one;
    for (let rest = Math.abs(exponent.real), factor = base; rest > 0; rest >>= 1, factor = multiply(factor, factor)) {
      if (rest & 1) result = multiply(result, factor);
    }
    return exponent.real < 0 ? divide(one, result) : result;
  }
  if (!base.isTruthy()) return new PyComplex(0, 0);
  const [radius, angle] = [Math.hypot(base.real, base.imag), Math.atan2(base.imag, base.real)];
  const size = radius ** exponent.real / Math.exp(angle * exponent.imag);
  if (size === Infinity) throw overflowError('complex exponentiation');
  const phase = angle * exponent.real + exponent.imag * Math.log(radius);
  return new PyComplex(size * Math.cos(phase), size * Math.sin(phase));
}

/** Python's `complex(value)`. */
export function toComplex(value: Value): PyComplex {
  if (value instanceof PyComplex) return value;
  if (isNumeric(value) || (value instanceof PyObject && value.toFloat)) return new PyComplex(expectFloat(value), 0);
  if (typeof value !== 'string') {
    throw typeError(`complex() argument must be a string or a number, not ${messageTypeName(value)}`);
  }
  const text = value
    .trim()
    .replace(/^\((.*)\)$/s, '$1')
    .trim()
    .toLowerCase();
  const split = text.endsWith('j') ? Math.max(0, text.search(/(?<!e)[-+](?:e[-+]|[^-+])*$/)) : text.length;
  const real = split === 0 && text ? 0 : readFloat(text.slice(0, split));
  const imag = text.endsWith('j') ? readFloat(text.slice(split, -1).replace(/^[-+]?$/, '$&1')) : 0;
  if (real === undefined || imag === undefined || /\s/.test(text)) {
    if (/(?<!\d)_|_(?!\d)/.test(text.replace(/\p{Nd}/gu, '0'))) {
      throw valueError(`could not convert string to complex: ${repr(value)}`);
    }
    throw valueError('complex() arg is a malformed string');
  }
  return new PyComplex(real, imag);
}
