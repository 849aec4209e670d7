import { equals } from '../../values/compare';
import { isMapping } from '../../values/containers/dict';
import { isPyError } from '../../values/errors';
import { type HashKey, hashKey } from '../../values/hash';
import type { Value } from '../../values/value';

export interface Counted {
  readonly item: Value;
  count: number;
}

/** Counts equal values. Unlike a set it takes unhashable ones too, and only those cost a search. */
export class Tally {
  /** The first of each kind, in the order met. */
  readonly distinct: Counted[] = [];
  readonly #hashed = new Map<HashKey, Counted>();
  readonly #unhashable: Counted[] = [];

  constructor(items: Iterable<Value>) {
    for (const item of items) this.#add(item);
  }

  has(item: Value): boolean {
    return this.#find(item, keyOf(item)) !== undefined;
  }

  #add(item: Value): void {
    const key = keyOf(item);
    const known = this.#find(item, key);
    if (known) {
      known.count++;
      return;
    }
    const counted = { item, count: 1 };
    this.distinct.push(counted);
    if (key === undefined) this.#unhashable.push(counted);
    else this.#hashed.set(key, counted);
  }

  #find(item: Value, key: HashKey | undefined): Counted | undefined {
    const isEqual = (counted: Counted): boolean => equals(counted.item, item);
    // The two kinds can be equal, as a set and a frozenset are.
    return key === undefined ? this.distinct.find(isEqual) : (this.#hashed.get(key) ?? this.#unhashable.find(isEqual));
  }
}

function keyOf(item: Value): HashKey | undefined {
  if (Array.isArray(item) || isMapping(item)) return undefined;
  try {
    return hashKey(item);
  } catch (error) {
    if (isPyError(error, 'TypeError')) return undefined;
    throw error;
  }
}
