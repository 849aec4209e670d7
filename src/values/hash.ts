import { isPyError, type PyError, typeError } from './errors';
import { typeName } from './types';
import type { PyObject, Value } from './value';

/** What stands for a value in a JavaScript `Map`: the same exactly for values that Python finds equal. */
export type HashKey = string | bigint | number | null | PyObject;

/** Starts the keys of objects. A text that starts with it has it doubled. */
const MARK = '\0';

export function hashKey(value: Value): HashKey {
  switch (typeof value) {
    case 'string':
      return value.charCodeAt(0) === 0 ? MARK + value : value;
    case 'bigint':
      return value;
    case 'boolean':
      return BigInt(value);
    case 'number':
      return Number.isInteger(value) ? BigInt(value) : value;
  }
  if (value === null) return null;
  if (Array.isArray(value)) throw unhashable(value);
  const key = value.hashKey?.();
  if (key === undefined) return value;
  if (typeof key === 'string') return `${MARK}:${key}`;
  return hashKey(typeof key === 'object' ? key.equalText : key);
}

/** As `hashKey`, with the error that a dictionary or a set gives. */
export function hashKeyAs(role: 'dict key' | 'set element', value: Value): HashKey {
  try {
    return hashKey(value);
  } catch (error) {
    if (!isPyError(error, 'TypeError')) throw error;
    throw typeError(`cannot use '${typeName(value)}' as a ${role} (${error.message})`);
  }
}

export function unhashable(value: Value): PyError {
  return typeError(`unhashable type: '${typeName(value)}'`);
}

const identities = { next: 1, known: new WeakMap<object, number>() };

/** A number that no other object has. */
export function identityOf(object: object): number {
  const identity = identities.known.get(object) ?? identities.next++;
  identities.known.set(object, identity);
  return identity;
}

/** A value's key as a text that can be joined with others without ambiguity. */
export function hashText(value: Value): string {
  const key = hashKey(value);
  if (typeof key === 'string') return `${key.length}'${key}`;
  return typeof key === 'object' && key !== null ? `#${identityOf(key)}` : String(key);
}
