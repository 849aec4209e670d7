import { str } from '../../values/repr';
import { Secret } from '../../values/secret';
import type { Value } from '../../values/value';

/** The text of a `str | Secret` argument. Whoever calls this keeps the result out of messages. */
export function reveal(value: Value): string {
  return str(value instanceof Secret ? value.value : value);
}
