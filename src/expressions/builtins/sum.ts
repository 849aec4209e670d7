import { expectFloat, isInteger } from '../../values/expect';
import { binary } from '../../values/operators';
import type { Value } from '../../values/value';

/** Python's `sum`, which since 3.12 makes up for the rounding errors of floats (Neumaier's summation). */
export function sum(items: Iterable<Value>, start: Value): Value {
  let total = start;
  let error = 0;
  const corrected = (): Value =>
    typeof total === 'number' && error !== 0 && Number.isFinite(error) ? total + error : total;
  for (const item of items) {
    if (typeof total === 'number' && (typeof item === 'number' || isInteger(item))) {
      const addend = expectFloat(item);
      const next: number = total + addend;
      error += Math.abs(total) >= Math.abs(addend) ? total - next + addend : addend - next + total;
      total = next;
    } else {
      total = binary('+', corrected(), item);
      error = 0;
    }
  }
  return corrected();
}
