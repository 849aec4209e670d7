import { cachedByText } from '../text/cache';
import { type NamedArguments, PyObject, type Value } from './value';

export interface TypeDefinition {
  readonly module?: string;
  readonly base?: PyType;
  readonly construct?: (positional: Value[], named?: NamedArguments) => Value;
  /** Class methods and constants. */
  readonly attribute?: (name: string) => Value | undefined;
}

/** A class. The built-in ones have no `construct`: `call` knows how to make their objects. */
export class PyType extends PyObject {
  readonly typeName = 'type';

  constructor(
    readonly name: string,
    readonly definition: TypeDefinition = {},
  ) {
    super();
  }

  get qualifiedName(): string {
    return this.definition.module ? `${this.definition.module}.${this.name}` : this.name;
  }

  override repr(): string {
    return `<class '${this.qualifiedName}'>`;
  }

  override getAttribute(name: string): Value | undefined {
    if (name === '__name__' || name === '__qualname__') return this.name;
    if (name === '__module__') return this.definition.module ?? 'builtins';
    return this.definition.attribute?.(name);
  }
}

/** The one type object of a built-in class, such as `int` or `dict`. */
export const builtinType: (name: string) => PyType = cachedByText(
  (name) => new PyType(name, name === 'bool' ? { base: builtinType('int') } : {}),
);

/** As `type(value).__name__`. */
export function typeName(value: Value): string {
  switch (typeof value) {
    case 'string':
      return 'str';
    case 'bigint':
      return 'int';
    case 'number':
      return 'float';
    case 'boolean':
      return 'bool';
    default:
      return value === null ? 'NoneType' : Array.isArray(value) ? 'list' : value.typeName;
  }
}

export function typeOf(value: Value): PyType {
  return (value instanceof PyObject && value.type?.()) || builtinType(typeName(value));
}

/** The class as Python's error messages name it: those written in C have their module, as `datetime.date`. */
export function messageTypeName(value: Value): string {
  const type = typeOf(value);
  return /^(?:datetime|decimal|re|time|collections(?!\.Counter))\./.test(type.qualifiedName)
    ? type.qualifiedName
    : type.name;
}

export function isSubclass(type: PyType, base: PyType): boolean {
  const parent = type.definition.base;
  return type === base || (parent ? isSubclass(parent, base) : base === builtinType('object'));
}

export function isInstance(value: Value, type: PyType): boolean {
  return isSubclass(typeOf(value), type);
}
