import { overflowError, typeError } from './errors';
import { messageTypeName } from './types';
import { PyObject, plainOf, type Value } from './value';

/** `bool` is an `int` in Python. */
export function isInteger(value: Value | undefined): value is bigint | boolean {
  return typeof value === 'bigint' || typeof value === 'boolean';
}

/** Python's `operator.index`. */
export function expectInteger(value: Value): bigint {
  const plain = plainOf(value);
  if (isInteger(plain)) return BigInt(plain);
  throw typeError(`'${messageTypeName(value)}' object cannot be interpreted as an integer`);
}

/** An integer argument that counts or positions something. */
export function expectIndex(value: Value): number {
  return Number(expectInteger(value));
}

export function expectFloat(value: Value): number {
  if (typeof value === 'number') return value;
  if (value instanceof PyObject && value.toFloat) return value.toFloat();
  if (!isInteger(value)) throw typeError(`must be real number, not ${messageTypeName(value)}`);
  const float = Number(value);
  if (!Number.isFinite(float)) throw overflowError('int too large to convert to float');
  return float;
}

/** `what` starts the message, as in "replace() argument 1 must be str, not int". */
export function expectText(value: Value, what = ''): string {
  if (typeof value === 'string') return value;
  throw typeError(`${what && `${what} `}must be str, not ${value === null && what ? 'None' : messageTypeName(value)}`);
}
