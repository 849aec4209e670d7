import { cachedByIdentity } from '../../text/cache';
import type { Value } from '../../values/value';
import type { TypeInfo } from '../arguments/spec';
import { BYTEARRAY, BYTES } from './bytes';
import { literalConverter, unionConverter } from './choices';
import { mappingConverter, sequenceConverter, setConverter, tupleConverter } from './collections';
import {
  attempt,
  type ConversionContext,
  type Converter,
  type CustomTypes,
  conversionError,
  Refusal,
  type Subject,
} from './converter';
import { formatType } from './format-type';
import { DECIMAL, FLOAT, INTEGER } from './numbers';
import { ANY, BOOLEAN, NONE, OBJECT, PATH, SECRET, STRING } from './scalars';
import { DATE, DATETIME, TIMEDELTA } from './times';
import { type StandardType, standardType } from './type-names';

/** The value as the given type. Throws `ValueError` when that cannot be done; unknown types let every value pass. */
export function convert(value: Value, type: TypeInfo, options: Subject & ConversionContext = {}): Value {
  const converter = converterFor(type, options.custom);
  const result = attempt(converter, value, options);
  if (result instanceof Refusal) throw conversionError(converter, value, result, options);
  return result;
}

type FindConverter = (type: TypeInfo) => Converter;

export function converterFor(type: TypeInfo, custom?: CustomTypes): Converter {
  return custom ? findWithCustom(custom)(type) : findStandard(type);
}

const findStandard: FindConverter = cachedByIdentity((type) => build(type, findStandard));

const findWithCustom = cachedByIdentity((custom: CustomTypes): FindConverter => {
  const find: FindConverter = cachedByIdentity((type) => custom(type, find) ?? build(type, find));
  return find;
});

const BUILDERS: Record<StandardType, Converter | ((type: TypeInfo, find: FindConverter) => Converter)> = {
  any: ANY,
  bool: BOOLEAN,
  bytearray: BYTEARRAY,
  bytes: BYTES,
  date: DATE,
  datetime: DATETIME,
  decimal: DECIMAL,
  dict: mappingConverter,
  ellipsis: unknownConverter,
  float: FLOAT,
  frozenset: setConverter,
  int: INTEGER,
  list: sequenceConverter,
  literal: literalConverter,
  mapping: mappingConverter,
  mutableMapping: mappingConverter,
  mutableSequence: sequenceConverter,
  none: NONE,
  object: OBJECT,
  path: PATH,
  secret: SECRET,
  sequence: sequenceConverter,
  set: setConverter,
  str: STRING,
  timedelta: TIMEDELTA,
  tuple: tupleConverter,
  union: unionConverter,
};

function build(type: TypeInfo, find: FindConverter): Converter {
  const standard = standardType(type.name);
  const builder = standard === undefined ? unknownConverter : BUILDERS[standard];
  return typeof builder === 'function' ? builder(type, find) : builder;
}

function unknownConverter(type: TypeInfo): Converter {
  return { name: formatType(type), unknown: true, fits: () => false, convert: (value) => value };
}
