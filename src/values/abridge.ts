import { PyError } from './errors';
import { repr } from './repr';
import { PyObject, type Value } from './value';

/**
 * What to show in place of `value` when only the first `length` characters of its text are wanted. For a collection
 * that is the start of its text, at a cost that does not grow with the collection. Any other value is itself.
 */
export function abridge(value: Value, length: number): Value {
  if (!Array.isArray(value) && !(value instanceof PyObject && value.contents && !value.str)) return value;
  try {
    return repr(value, { parents: [], room: length });
  } catch (error) {
    // Whoever shows the value meets the same error, and has its own words for it.
    if (error instanceof PyError) return value;
    throw error;
  }
}
