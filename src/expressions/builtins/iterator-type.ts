import type { MemberLookup } from '../../values/function';
import { PyIterator } from '../../values/iterate';
import { bindArguments, parseSignature } from '../../values/signature';
import { PyType } from '../../values/types';
import type { Value } from '../../values/value';

/** The few iterators that show their state have a `repr`. */
export type IteratorSource = Iterable<Value> & { repr?(): string };

class TypedIterator extends PyIterator {
  constructor(
    private readonly ownType: PyType,
    source: IteratorSource,
  ) {
    super(ownType.name, source);
    if (source.repr) this.repr = source.repr;
  }

  override type(): PyType {
    return this.ownType;
  }
}

export type IteratorSources = Record<string, (...values: Value[]) => IteratorSource>;

/** By class. Each is given a way to make an iterator of its class. */
type ClassMethods = Record<string, MemberLookup<(source: IteratorSource) => Value>>;

/**
 * Classes of lazy iterators, such as `map`, from their signatures. A source checks its arguments before it returns,
 * since Python complains of them at once rather than at the first item.
 */
export function iteratorTypes(
  sources: IteratorSources,
  module?: string,
  classMethods: ClassMethods = {},
): Record<string, PyType> {
  const entries = Object.entries(sources).map(([text, source]) => {
    const signature = parseSignature(text);
    const type: PyType = new PyType(signature.name, {
      module,
      attribute: (name) => classMethods[signature.name]?.((items) => new TypedIterator(type, items), name),
      construct: (positional, named) => new TypedIterator(type, source(...bindArguments(signature, positional, named))),
    });
    return [signature.name, type] as const;
  });
  return Object.fromEntries(entries);
}

export function iteratorOf(items: Iterable<Value>): Iterator<Value> {
  return items[Symbol.iterator]();
}

export function* mapped<Item>(items: Iterable<Item>, change: (item: Item) => Value): Iterable<Value> {
  for (const item of items) yield change(item);
}

export function* filtered(items: Iterable<Value>, keeps: (item: Value) => boolean): Iterable<Value> {
  for (const item of items) if (keeps(item)) yield item;
}
