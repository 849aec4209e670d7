import { sequencesEqual } from '../compare';
import { indexError, typeError, valueError } from '../errors';
import { isInteger } from '../expect';
import { repr } from '../repr';
import { messageTypeName } from '../types';
import { PyObject, type Value } from '../value';

export interface SliceRange {
  readonly start: number;
  readonly stop: number;
  readonly step: number;
  readonly count: number;
}

export class PySlice extends PyObject {
  readonly typeName = 'slice';

  constructor(
    readonly start: Value,
    readonly stop: Value,
    readonly step: Value = null,
  ) {
    super();
  }

  /** The positions that the slice selects in a sequence of `length` items. */
  resolve(length: number): SliceRange {
    const step = sliceIndex(this.step) ?? 1;
    if (step === 0) throw valueError('slice step cannot be zero');
    const [lowest, highest] = step > 0 ? [0, length] : [-1, length - 1];
    const clamp = (index: number): number => (index < 0 ? Math.max(index + length, lowest) : Math.min(index, highest));
    const start = clamp(sliceIndex(this.start) ?? -step * Infinity);
    const stop = clamp(sliceIndex(this.stop) ?? step * Infinity);
    return { start, stop, step, count: Math.max(0, Math.ceil((stop - start) / step)) };
  }

  pick<Item>(items: readonly Item[]): Item[] {
    const { start, stop, step, count } = this.resolve(items.length);
    if (step === 1) return items.slice(start, stop);
    return Array.from({ length: count }, (_, index) => items[start + index * step] as Item);
  }

  override repr(): string {
    return `slice(${repr(this.start)}, ${repr(this.stop)}, ${repr(this.step)})`;
  }

  override equals(other: Value): boolean | undefined {
    if (!(other instanceof PySlice)) return undefined;
    return sequencesEqual([this.start, this.stop, this.step], [other.start, other.stop, other.step]);
  }

  override getAttribute(name: string): Value | undefined {
    return name === 'start' || name === 'stop' || name === 'step' ? this[name] : undefined;
  }
}

/** A bound of a slice, or the `start` or `end` of a search. */
export function sliceIndex(value: Value | undefined): number | undefined {
  if (value === null || value === undefined) return undefined;
  if (isInteger(value)) return Number(value);
  throw typeError('slice indices must be integers or None or have an __index__ method');
}

/** The position that `key` names in a sequence of the class `kind`. */
export function itemPosition(kind: string, length: number, key: Value, subject = `${kind} index`): number {
  if (!isInteger(key)) throw typeError(`${kind} indices must be integers or slices, not ${messageTypeName(key)}`);
  const index = Number(key);
  if (Math.abs(index) > 2 ** 63) throw indexError("cannot fit 'int' into an index-sized integer");
  if (index >= length || index < -length) throw indexError(`${subject} out of range`);
  return index < 0 ? index + length : index;
}
