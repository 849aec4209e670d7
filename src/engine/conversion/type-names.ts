import type { TypeInfo } from '../arguments/spec';

const TYPES_BY_NAME = {
  '...': 'ellipsis',
  any: 'any',
  bool: 'bool',
  boolean: 'bool',
  bytearray: 'bytearray',
  bytes: 'bytes',
  date: 'date',
  datetime: 'datetime',
  decimal: 'decimal',
  dict: 'dict',
  dictionary: 'dict',
  double: 'float',
  ellipsis: 'ellipsis',
  float: 'float',
  frozenset: 'frozenset',
  int: 'int',
  integer: 'int',
  list: 'list',
  literal: 'literal',
  long: 'int',
  map: 'mapping',
  mapping: 'mapping',
  mutablemapping: 'mutableMapping',
  mutablesequence: 'mutableSequence',
  none: 'none',
  object: 'object',
  path: 'path',
  secret: 'secret',
  sequence: 'sequence',
  set: 'set',
  str: 'str',
  string: 'str',
  timedelta: 'timedelta',
  tuple: 'tuple',
  unicode: 'str',
  union: 'union',
} as const;

export type StandardType = (typeof TYPES_BY_NAME)[keyof typeof TYPES_BY_NAME];

const STANDARD_TYPES: ReadonlyMap<string, StandardType> = new Map(Object.entries(TYPES_BY_NAME));

/** What a name or an alias stands for, in any case. `undefined` for a type that only a library knows. */
export function standardType(name: string): StandardType | undefined {
  return STANDARD_TYPES.get(name.toLowerCase());
}

/** The first name in `type`, at any depth, that is not a standard type. */
export function findUnrecognized(type: TypeInfo): string | undefined {
  if (standardType(type.name) === undefined) return type.name;
  return type.nested?.map(findUnrecognized).find((name) => name !== undefined);
}
