import { cachedByText } from '../../text/cache';
import { repr } from '../repr';
import { builtinType, PyType } from '../types';
import type { Value } from '../value';
import { PyTuple } from './tuple';

const tupleType = cachedByText(
  (name) => new PyType(name.replace(/.*\./, ''), { module: name.replace(/\.?\w+$/, ''), base: builtinType('tuple') }),
);

/** A tuple of the standard library whose items are also attributes, such as `time.struct_time`. */
export class NamedTuple extends PyTuple {
  override readonly typeName: string;

  constructor(
    private readonly qualifiedName: string,
    private readonly fields: readonly string[],
    items: readonly Value[],
  ) {
    super(items);
    this.typeName = tupleType(qualifiedName).name;
  }

  override type(): PyType {
    return tupleType(this.qualifiedName);
  }

  override repr(): string {
    return `${this.qualifiedName}(${this.items.map((item, index) => `${this.fields[index]}=${repr(item)}`).join(', ')})`;
  }

  override getAttribute(name: string): Value | undefined {
    return this.items[this.fields.indexOf(name)];
  }
}
