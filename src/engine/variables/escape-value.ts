import { escapeCell } from '../../syntax/escapes';
import type { Value } from '../../values/value';

/** A cell that resolves to the value, for values that will go through variable replacement again. */
export function escapeValue(value: Value): Value {
  return typeof value === 'string' ? escapeCell(value) : value;
}
