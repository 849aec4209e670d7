import { isIdentifier } from '../../values/code-points';
import { PyDict } from '../../values/containers/dict';
import { PyTuple } from '../../values/containers/tuple';
import { typeError, valueError } from '../../values/errors';
import { NativeFunction } from '../../values/function';
import { toList } from '../../values/iterate';
import { repr, str } from '../../values/repr';
import { builtinType, PyType } from '../../values/types';
import type { Surroundings, Value } from '../../values/value';
import { KEYWORDS } from '../parsing/tokens';
import { bindSlots, type Slot } from '../python-function';

/** A class of tuples whose items have names. */
class RecordType extends PyType {
  constructor(
    name: string,
    readonly fields: readonly string[],
    defaults: readonly Value[],
  ) {
    const firstDefault = fields.length - defaults.length;
    const slots = ['_cls', ...fields].map(
      (field, index): Slot => ({ name: field, kind: 'ordinary', isOptional: index > firstDefault }),
    );
    super(name, {
      module: '__main__',
      base: builtinType('tuple'),
      attribute: (attribute) => (attribute === '_fields' ? new PyTuple(fields) : undefined),
      construct: (positional, named) => {
        const [, ...bound] = bindSlots(`${name}.__new__`, slots, [null, ...positional], named);
        const items = bound.map((value, index) =>
          value === undefined ? (defaults[index - firstDefault] ?? null) : value,
        );
        return new RecordTuple(this, items);
      },
    });
  }
}

class RecordTuple extends PyTuple {
  override readonly typeName: string;

  constructor(
    private readonly recordType: RecordType,
    items: readonly Value[],
  ) {
    super(items);
    this.typeName = recordType.name;
  }

  override type(): PyType {
    return this.recordType;
  }

  override repr(around?: Surroundings): string {
    const fields = this.entries().map(([field, value]) => `${field}=${repr(value, around)}`);
    return `${this.typeName}(${fields.join(', ')})`;
  }

  override getAttribute(name: string): Value | undefined {
    const { fields } = this.recordType;
    if (name === '_fields') return new PyTuple(fields);
    if (name === '_asdict') return new NativeFunction(name, () => new PyDict(this.entries()));
    if (name !== '_replace') return this.items[fields.indexOf(name)];
    return new NativeFunction(name, (_, named = new Map()) => {
      const unknown = [...named.keys()].filter((field) => !fields.includes(field));
      if (unknown.length > 0) throw typeError(`Got unexpected field names: ${repr(unknown)}`);
      return new RecordTuple(this.recordType, new PyDict([...this.entries(), ...named]).values());
    });
  }

  private entries(): [string, Value][] {
    return this.recordType.fields.map((field, index) => [field, this.items[index] ?? null]);
  }
}

/** Python's `collections.namedtuple`. */
export function namedTuple(typeName: Value, fieldNames: Value, defaults: Value): PyType {
  const fields = typeof fieldNames === 'string' ? (fieldNames.match(/[^\s,]+/g) ?? []) : toList(fieldNames).map(str);
  for (const name of [str(typeName), ...fields]) {
    const subject = 'Type names and field names';
    if (!isIdentifier(name)) throw valueError(`${subject} must be valid identifiers: ${repr(name)}`);
    if (KEYWORDS.has(name)) throw valueError(`${subject} cannot be a keyword: ${repr(name)}`);
  }
  for (const [index, name] of fields.entries()) {
    if (name.startsWith('_')) throw valueError(`Field names cannot start with an underscore: ${repr(name)}`);
    if (fields.indexOf(name) < index) throw valueError(`Encountered duplicate field name: ${repr(name)}`);
  }
  const fallbacks = defaults === null ? [] : toList(defaults);
  if (fallbacks.length > fields.length) throw typeError('Got more default values than field names');
  return new RecordType(str(typeName), fields, fallbacks);
}
