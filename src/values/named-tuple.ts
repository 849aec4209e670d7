import { repr } from './repr';
import { PyTuple } from './tuple';
import { builtinType, PyType } from './types';
import type { Value } from './value';

/** A tuple of the standard library whose items are also attributes, such as `time.struct_time`. */
export class NamedTuple extends PyTuple {
  override readonly typeName: string;

  constructor(
    private readonly qualifiedName: string,
    private readonly fields: readonly string[],
    items: readonly Value[],
  ) {
    super(items);
    this.typeName = qualifiedName.replace(/.*\./, '');
  }

  override type(): PyType {
    return new PyType(this.typeName, { module: this.qualifiedName.replace(/\.?\w+$/, ''), base: builtinType('tuple') });
  }

  override repr(): string {
    return `${this.qualifiedName}(${this.items.map((item, index) => `${this.fields[index]}=${repr(item)}`).join(', ')})`;
  }

  override getAttribute(name: string): Value | undefined {
    return this.items[this.fields.indexOf(name)];
  }
}
