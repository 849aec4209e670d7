import { isSameOrEqual } from '../compare';
import { defineMembers } from '../function';
import { isIterable, toList } from '../iterate';
import { itemsRepr } from '../repr';
import { type BinaryOperator, type OrderOperator, PyObject, type Surroundings, type Value } from '../value';
import type { PyDict } from './dict';
import { asSet, PySet } from './set';
import { PyTuple } from './tuple';

/** The live result of `keys()`, `values()` or `items()`. All but the values behave as sets. */
export class DictView extends PyObject {
  readonly typeName: string;
  override readonly collection: 'set' | undefined;

  constructor(
    readonly dict: PyDict,
    readonly part: 'keys' | 'values' | 'items',
  ) {
    super();
    this.collection = part === 'values' ? undefined : 'set';
    const ordered = dict.typeName === 'DotDict' || dict.typeName === 'OrderedDict';
    this.typeName = `${ordered ? 'odict' : 'dict'}_${part}`;
  }

  override repr(around?: Surroundings): string {
    return `${this.typeName}([${itemsRepr(this, this.iterate(), around)}])`;
  }

  override length(): number {
    return this.dict.size;
  }

  override *iterate(): Iterable<Value> {
    for (const key of this.dict.iterate()) {
      if (this.part === 'keys') yield key;
      else yield this.part === 'values' ? this.dict.getItem(key) : new PyTuple([key, this.dict.getItem(key)]);
    }
  }

  override contains(item: Value): boolean {
    if (this.part === 'keys') return this.dict.has(item);
    if (this.part === 'values') return this.dict.values().some((value) => isSameOrEqual(value, item));
    if (!(item instanceof PyTuple) || item.items.length !== 2) return false;
    const [key = null, value = null] = item.items;
    return this.dict.has(key) && isSameOrEqual(this.dict.getItem(key), value);
  }

  override equals(other: Value): boolean | undefined {
    if (!isSetLike(this) || !isSetLike(other)) return undefined;
    return this.length() === other.length() && toList(this).every((item) => other.contains(item));
  }

  override order(operator: OrderOperator, other: Value): boolean | undefined {
    return isSetLike(this) && isSetLike(other) ? asSet(this).order(operator, asSet(other)) : undefined;
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (this.part === 'values' || !'|&-^'.includes(operator) || !isIterable(other)) return undefined;
    return asSet(reflected ? other : this).binary(operator, asSet(reflected ? this : other));
  }

  override getAttribute(name: string): Value | undefined {
    return this.part === 'values' ? undefined : members(this, name);
  }
}

const members = defineMembers<DictView>('dict_keys', {
  'isdisjoint(other, /)': (self, other) => !toList(other).some((item) => self.contains(item)),
});

function isSetLike(value: Value): value is PySet | DictView {
  return value instanceof PySet || (value instanceof DictView && value.part !== 'values');
}
