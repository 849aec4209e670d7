import { orderSequences, sequencesEqual } from '../compare';
import { hashText } from '../hash';
import { itemsRepr } from '../repr';
import { type Contents, type OrderOperator, PyObject, type Surroundings, type Value } from '../value';
import { itemPosition, PySlice } from './slice';

export class PyTuple extends PyObject {
  readonly typeName: string = 'tuple';
  override readonly collection = 'sequence';

  constructor(readonly items: readonly Value[] = []) {
    super();
  }

  override repr(around?: Surroundings): string {
    const comma = this.items.length === 1 && !around?.parents.includes(this) ? ',' : '';
    return `(${itemsRepr(this, this.items, around)}${comma})`;
  }

  override equals(other: Value): boolean | undefined {
    return other instanceof PyTuple ? sequencesEqual(this.items, other.items) : undefined;
  }

  override order(operator: OrderOperator, other: Value): boolean | undefined {
    return other instanceof PyTuple ? orderSequences(operator, this.items, other.items) : undefined;
  }

  override hashKey(): string {
    return `(${this.items.map(hashText).join()})`;
  }

  override length(): number {
    return this.items.length;
  }

  override iterate(): Iterable<Value> {
    return this.items;
  }

  override contents(): Contents {
    return this.items;
  }

  override getItem(key: Value): Value {
    if (key instanceof PySlice) return new PyTuple(key.pick(this.items));
    return this.items[itemPosition('tuple', this.items.length, key)] ?? null;
  }
}
