import { isNumeric } from '../compare';
import { overflowError, valueError } from '../errors';
import { PyObject, type Value } from '../value';
import { itemPosition, PySlice } from './slice';

export class PyRange extends PyObject {
  readonly typeName = 'range';
  override readonly collection = 'sequence';
  readonly count: bigint;

  constructor(
    readonly start: bigint,
    readonly stop: bigint,
    readonly step = 1n,
  ) {
    super();
    if (step === 0n) throw valueError('range() arg 3 must not be zero');
    const count = (stop - start + step + (step > 0n ? -1n : 1n)) / step;
    this.count = count > 0n ? count : 0n;
  }

  override repr(): string {
    return `range(${this.start}, ${this.stop}${this.step === 1n ? '' : `, ${this.step}`})`;
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof PyRange ? this.hashKey() === other.hashKey() : undefined;
  }

  override hashKey(): string {
    return `range ${this.count} ${this.count > 0n ? this.start : ''} ${this.count > 1n ? this.step : ''}`;
  }

  override getAttribute(name: string): Value | undefined {
    return name === 'start' || name === 'stop' || name === 'step' ? this[name] : undefined;
  }

  override length(): number {
    if (this.count >= 1n << 63n) throw overflowError('Python int too large to convert to C ssize_t');
    return Number(this.count);
  }

  override isTruthy(): boolean {
    return this.count > 0n;
  }

  override *iterate(): Iterable<Value> {
    const end = this.start + this.count * this.step;
    for (let item = this.start; item !== end; item += this.step) yield item;
  }

  override contains(item: Value): boolean {
    if (!isNumeric(item) || (typeof item === 'number' && !Number.isInteger(item))) return false;
    const distance = BigInt(item) - this.start;
    return distance % this.step === 0n && distance / this.step >= 0n && distance / this.step < this.count;
  }

  override getItem(key: Value): Value {
    const at = (index: number): bigint => this.start + BigInt(index) * this.step;
    if (!(key instanceof PySlice)) return at(itemPosition('range', Number(this.count), key, 'range object index'));
    const { start, stop, step } = key.resolve(Number(this.count));
    return new PyRange(at(start), at(stop), this.step * BigInt(step));
  }
}
