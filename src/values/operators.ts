import { PyBytes } from './bytes';
import { isNumeric } from './compare';
import { PyTuple } from './containers/tuple';
import { type PyError, typeError } from './errors';
import { expectFloat, isInteger } from './expect';
import { formatPercent } from './formatting/percent';
import { checkItemCount, checkTextLength } from './limits';
import { floatOperation, integerOperation } from './numbers/arithmetic';
import { absolute } from './numbers/integers';
import { messageTypeName } from './types';
import { type BinaryOperator, PyObject, type UnaryOperator, type Value } from './value';

/** Python's `left <operator> right`. */
export function binary(operator: BinaryOperator, left: Value, right: Value): Value {
  const result = tryBinary(operator, left, right);
  if (result === undefined) throw unsupported(operator === '**' ? '** or pow()' : operator, left, right);
  return result;
}

export function divmod(left: Value, right: Value): PyTuple {
  const quotient = tryBinary('//', left, right);
  if (quotient === undefined) throw unsupported('divmod()', left, right);
  return new PyTuple([quotient, binary('%', left, right)]);
}

export function unary(operator: UnaryOperator, value: Value): Value {
  if (isInteger(value)) {
    const integer = BigInt(value);
    return operator === '-' ? -integer : operator === '~' ? ~integer : operator === '+' ? integer : absolute(integer);
  }
  if (typeof value === 'number' && operator !== '~') {
    return operator === '-' ? -value : operator === '+' ? value : Math.abs(value);
  }
  const result = value instanceof PyObject ? value.unary?.(operator) : undefined;
  if (result !== undefined) return result;
  const name = operator === 'abs' ? 'abs()' : `unary ${operator}`;
  throw typeError(`bad operand type for ${name}: '${messageTypeName(value)}'`);
}

function unsupported(operator: string, left: Value, right: Value): PyError {
  return typeError(
    `unsupported operand type(s) for ${operator}: '${messageTypeName(left)}' and '${messageTypeName(right)}'`,
  );
}

function tryBinary(operator: BinaryOperator, left: Value, right: Value): Value | undefined {
  if (typeof left === 'bigint' && typeof right === 'bigint') return integerOperation(operator, left, right);
  if (isInteger(left) && isInteger(right)) {
    const result = integerOperation(operator, BigInt(left), BigInt(right));
    return typeof left === typeof right && '&|^'.includes(operator) ? result === 1n : result;
  }
  if (isNumeric(left) && isNumeric(right)) return floatOperation(operator, expectFloat(left), expectFloat(right));
  if (operator === '%' && (typeof left === 'string' || left instanceof PyBytes)) return formatPercent(left, right);
  const own = left instanceof PyObject ? left.binary?.(operator, right, false) : undefined;
  if (own !== undefined) return own;
  const reflected = right instanceof PyObject ? right.binary?.(operator, left, true) : undefined;
  if (reflected !== undefined) return reflected;
  if (operator === '+' && isConcatenable(left)) return concatenate(left, right);
  if (operator !== '*') return undefined;
  return isConcatenable(left) ? repeat(left, right) : isConcatenable(right) ? repeat(right, left) : undefined;
}

type Sequence = string | Value[] | PyTuple | PyBytes;

function isConcatenable(value: Value): value is Sequence {
  return typeof value === 'string' || Array.isArray(value) || value instanceof PyTuple || value instanceof PyBytes;
}

function concatenate(left: Sequence, right: Value): Value {
  if (typeof left === 'string' && typeof right === 'string') {
    checkTextLength(left.length + right.length);
    return left + right;
  }
  if (Array.isArray(left) && Array.isArray(right)) {
    checkItemCount(left.length + right.length);
    return [...left, ...right];
  }
  if (left instanceof PyTuple && right instanceof PyTuple) {
    checkItemCount(left.items.length + right.items.length);
    return new PyTuple([...left.items, ...right.items]);
  }
  const [kind, other] = [left instanceof PyTuple ? 'tuple' : messageTypeName(left), messageTypeName(right)];
  if (!(left instanceof PyBytes)) throw typeError(`can only concatenate ${kind} (not "${other}") to ${kind}`);
  if (!(right instanceof PyBytes)) throw typeError(`can't concat ${other} to ${kind}`);
  checkTextLength(left.data.length + right.data.length);
  const data = new Uint8Array(left.data.length + right.data.length);
  data.set(left.data);
  data.set(right.data, left.data.length);
  return new PyBytes(data, left.typeName);
}

function repeat(sequence: Sequence, times: Value): Value {
  if (!isInteger(times)) throw typeError(`can't multiply sequence by non-int of type '${messageTypeName(times)}'`);
  const count = Math.min(Math.max(0, Number(times)), Number.MAX_SAFE_INTEGER);
  if (typeof sequence === 'string') return repeatText(sequence, count);
  if (sequence instanceof PyBytes) return PyBytes.fromLatin1(repeatText(sequence.toLatin1(), count), sequence.typeName);
  const items = Array.isArray(sequence) ? sequence : sequence.items;
  checkItemCount(items.length * count);
  const repeated = repeatItems(items, items.length * count);
  return Array.isArray(sequence) ? repeated : new PyTuple(repeated);
}

/** Users' lists never go through `concat`, which V8 makes thirty times as slow once Pyodide has loaded. */
function repeatItems(items: readonly Value[], length: number): Value[] {
  const repeated = new Array<Value>(length);
  for (let index = 0; index < length; index++) repeated[index] = items[index % items.length] ?? null;
  return repeated;
}

function repeatText(text: string, count: number): string {
  checkTextLength(text.length * count);
  return text.repeat(count);
}
