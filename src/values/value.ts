import type { PyType } from './types';

/**
 * A Python value. `None` is `null`, `int` is `bigint`, `float` is `number`, `str` is `string` (indexed by code point)
 * and `list` is an array. Everything else is a `PyObject`.
 */
export type Value = null | boolean | bigint | number | string | Value[] | PyObject;

/** Whether the object lives in CPython. */
export function isForeign(value: Value): value is PyObject {
  return value instanceof PyObject && value.foreign === true;
}

/** An object of a subclass, such as a member of a `StrEnum`, as the built-in value that it is. */
export function plainOf(value: Value): Value {
  return value instanceof PyObject && value.plain ? value.plain() : value;
}

export type NamedArguments = ReadonlyMap<string, Value>;

export type BinaryOperator = '+' | '-' | '*' | '/' | '//' | '%' | '**' | '@' | '<<' | '>>' | '&' | '|' | '^';
export type UnaryOperator = '+' | '-' | '~' | 'abs';
export type OrderOperator = '<' | '<=' | '>' | '>=';

/** Where a value is being shown. */
export interface Surroundings {
  /** The containers around it. */
  readonly parents: readonly object[];
  /** Only this many characters are wanted, so a container may leave out the items that would come later. */
  readonly room: number;
}

export type Contents = Iterable<Value> & { readonly length: number };

/**
 * Python's object protocol. A class implements the operations that its objects support; callers go through the
 * functions of this folder (`repr`, `equals`, `getItem`...), which supply Python's defaults and error messages.
 */
export abstract class PyObject {
  /** As `type(value).__name__`. */
  abstract readonly typeName: string;

  /** The object's class, when it has more to it than a name. */
  type?(): PyType;
  /** The abstract class of `collections.abc` that the object belongs to. A mapping iterates over its keys. */
  declare readonly collection?: 'sequence' | 'mapping' | 'set';

  /** It lives in CPython, so an expression that names it is evaluated there. */
  declare readonly foreign?: true;
  /** Where its class extends a built-in one such as `str` or `datetime`: a copy that has only the base class. */
  plain?(): Value;

  /** A container passes `around` on to `containerRepr`. */
  repr?(around?: Surroundings): string;
  str?(): string;
  format?(spec: string): string;
  isTruthy?(): boolean;

  /** `undefined` when the object cannot tell, as with `NotImplemented`. */
  equals?(other: Value): boolean | undefined;
  order?(operator: OrderOperator, other: Value): boolean | undefined;
  /** A text that is the same exactly for equal values, or the number or string that it equals. May throw `TypeError`. */
  hashKey?(): string | bigint | number | { readonly equalText: string };
  binary?(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined;
  unary?(operator: UnaryOperator): Value | undefined;
  toInt?(): bigint;
  toFloat?(): number;
  round?(digits: bigint | undefined): Value;
  /** A copy of a mutable object, with `copyItem` applied to what it holds. `register` it before copying any item. */
  copy?(copyItem: (item: Value) => Value, register: (copy: Value) => void): Value;

  /** `undefined` when there is no such attribute. */
  getAttribute?(name: string): Value | undefined;
  setAttribute?(name: string, value: Value): void;
  call?(positional: Value[], named?: NamedArguments): Value;

  length?(): number;
  iterate?(): Iterable<Value>;
  /** The values that a container keeps in memory, for the limit on their number. */
  contents?(): Contents;
  contains?(item: Value): boolean;
  getItem?(key: Value): Value;
  setItem?(key: Value, value: Value): void;
  deleteItem?(key: Value): void;
}
