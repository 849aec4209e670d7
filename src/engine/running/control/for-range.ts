import { overflowError, PyError } from '../../../values/errors';
import { truncate } from '../../../values/numbers/floats';
import { str } from '../../../values/repr';
import { robotTypeName } from '../../../values/robot-view';
import type { Value } from '../../../values/value';
import { DataError } from '../../errors';
import { NotReady } from '../../task';
import type { Variables } from '../../variables/variables';
import { describeError } from '../describe-error';
import { syntaxError } from '../rows';

type Bound = bigint | number;

/** The numbers of FOR IN RANGE, made as they are needed. */
export function rangeOf(values: readonly Value[], variables: Variables): { numbers: Iterable<Value>; count: number } {
  if (values.length < 1 || values.length > 3)
    throw syntaxError(`FOR IN RANGE expected 1-3 values, got ${values.length}.`);
  const bounds = values.map((value) => toBound(value, variables));
  if (bounds.length === 1) bounds.unshift(0n);
  if (bounds.length === 2) bounds.push(1n);
  // Floats are counted as integers in their last decimal place, so that errors do not add up.
  const scale = bounds.some((bound) => typeof bound === 'number')
    ? 10 ** Math.max(...bounds.map(decimalsOf))
    : undefined;
  const [start = 0n, stop = 0n, step = 1n] = bounds.map((bound) =>
    scale === undefined ? BigInt(bound) : truncate(Math.round(Number(bound) * scale)),
  );
  if (step === 0n) throw new PyError('ValueError', 'range() arg 3 must not be zero');
  const count = Math.max(0, Number((stop - start + step - (step > 0n ? 1n : -1n)) / step));
  if (count >= 2 ** 63) throw overflowError('Python int too large to convert to C ssize_t');
  function* numbers(): Iterable<Value> {
    for (let index = 0, next = start; index < count; index++, next += step) {
      yield scale === undefined ? next : Number(next) / scale;
    }
  }
  return { numbers: numbers(), count };
}

function toBound(value: Value, variables: Variables): Bound {
  try {
    const result = typeof value === 'string' || typeof value === 'object' ? variables.evaluatePlain(str(value)) : value;
    if (typeof result === 'boolean') return BigInt(result);
    if (typeof result === 'bigint' || (typeof result === 'number' && Number.isFinite(result))) return result;
    throw new PyError('TypeError', `Expected number, got ${robotTypeName(result)}.`);
  } catch (error) {
    if (error instanceof NotReady) throw error;
    throw new DataError(`Converting FOR IN RANGE values failed: ${describeError(error)}.`);
  }
}

function decimalsOf(bound: Bound): number {
  const [mantissa = '', exponent = '0'] = String(bound).split('e');
  return Math.max((mantissa.split('.')[1]?.length ?? 0) - Number(exponent), 0);
}
