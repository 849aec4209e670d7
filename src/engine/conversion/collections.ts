import { plural } from '../../text/wording';
import { DotDict, entriesOf, isMapping, PyDict } from '../../values/containers/dict';
import { PySet } from '../../values/containers/set';
import { PyTuple } from '../../values/containers/tuple';
import { iterate, toList } from '../../values/iterate';
import { robotTypeName, safeStr } from '../../values/robot-view';
import { PyObject, type Value } from '../../values/value';
import type { TypeInfo } from '../arguments/spec';
import {
  attempt,
  type ConversionContext,
  type Converter,
  causeOf,
  describeRefusal,
  Refusal,
  refuseErrors,
  type Subject,
  WRONG_TYPE,
} from './converter';
import { formatType } from './format-type';
import { readLiteral } from './literal';
import { standardType } from './type-names';

type FindConverter = (type: TypeInfo) => Converter;

/** `list`, `MutableSequence`, and `Sequence`, which keeps a tuple a tuple. */
export function sequenceConverter(type: TypeInfo, find: FindConverter): Converter {
  const standard = standardType(type.name);
  const bareName = standard === 'list' ? 'list' : 'Sequence';
  const [item] = nestedConverters(type, find);
  const isOfType = (value: Value): boolean =>
    Array.isArray(value) || (standard !== 'list' && isSequence(value) && (standard === 'sequence' || isMutable(value)));
  return {
    name: type.nested ? formatType(type) : bareName,
    fits: (value) => isOfType(value) && allFit(item, value),
    convert(given, context) {
      const value = readCollection(given, bareName, isListOrTuple, isSequence);
      if (value instanceof Refusal) return value;
      const items = convertItems(value, () => item, context);
      return standard === 'sequence' && value instanceof PyTuple && !(items instanceof Refusal)
        ? new PyTuple(items)
        : items;
    },
  };
}

export function tupleConverter(type: TypeInfo, find: FindConverter): Converter {
  const nested = nestedConverters(type, find);
  const anyLength = nested.length === 0 || standardType(type.nested?.at(-1)?.name ?? '') === 'ellipsis';
  const converterAt = (index: number): Converter | undefined => nested[anyLength ? 0 : index];
  return {
    name: type.nested ? formatType(type) : 'tuple',
    fits: (value) =>
      value instanceof PyTuple &&
      (anyLength || value.items.length === nested.length) &&
      value.items.every((item, index) => itemFits(converterAt(index), item)),
    convert(given, context) {
      const value = readCollection(given, 'tuple', isListOrTuple, isSequence);
      if (value instanceof Refusal) return value;
      const count = toList(value).length;
      if (!anyLength && count !== nested.length) {
        return new Refusal(`Expected ${nested.length} item${plural(nested.length)}, got ${count}.`);
      }
      const items = convertItems(value, converterAt, context);
      return items instanceof Refusal ? items : new PyTuple(items);
    },
  };
}

/** `set`, `frozenset`, and `Set`, the abstract class, which takes either as it is. */
export function setConverter(type: TypeInfo, find: FindConverter): Converter {
  const kind = standardType(type.name) === 'frozenset' ? 'frozenset' : 'set';
  const [item] = nestedConverters(type, find);
  const isOfType = (value: Value): boolean =>
    value instanceof PyObject && value.collection === 'set' && (type.name === 'Set' || value.typeName === kind);
  return {
    name: type.nested ? formatType(type) : kind,
    fits: (value) => isOfType(value) && allFit(item, value),
    convert(given, context) {
      if (kind === 'frozenset' && given === 'frozenset()') return new PySet([], kind);
      const value = readCollection(given, 'set', (read) => read instanceof PySet || isListOrTuple(read), isCollection);
      if (value instanceof Refusal) return value;
      const items = convertItems(value, () => item, context, { numbered: false });
      return items instanceof Refusal ? items : refuseErrors(() => new PySet(items, kind));
    },
  };
}

/** `dict`, `Mapping` and `MutableMapping`. */
export function mappingConverter(type: TypeInfo, find: FindConverter): Converter {
  const standard = standardType(type.name);
  const concrete = standard === 'dict';
  const [keyType, valueType] = nestedConverters(type, find);
  return {
    name: type.nested ? formatType(type) : concrete ? 'dictionary' : 'Mapping',
    fits: (value) =>
      (concrete ? value instanceof PyDict : isMapping(value) && (standard === 'mapping' || isMutable(value))) &&
      (!keyType || [...entriesOf(value)].every(([key, item]) => itemFits(keyType, key) && itemFits(valueType, item))),
    convert(given, context) {
      const value = readCollection(given, concrete ? 'dict' : 'Mapping', isMapping, isMapping);
      if (value instanceof Refusal) return value;
      const entries: [Value, Value][] = [];
      for (const [givenKey, givenItem] of entriesOf(value)) {
        const key = convertItem(keyType, givenKey, context, { kind: 'Key' });
        if (key instanceof Refusal) return key;
        const item = convertItem(valueType, givenItem, context, { kind: 'Item', name: safeStr(givenKey) });
        if (item instanceof Refusal) return item;
        entries.push([key, item]);
      }
      return refuseErrors(() => (!concrete && value instanceof DotDict ? new DotDict(entries) : new PyDict(entries)));
    },
  };
}

function nestedConverters(type: TypeInfo, find: FindConverter): Converter[] {
  return type.nested?.map(find) ?? [];
}

export function isSequence(value: Value): boolean {
  return Array.isArray(value) || (value instanceof PyObject && value.collection === 'sequence');
}

function isMutable(value: Value): boolean {
  return value instanceof PyObject && value.setItem !== undefined && value.typeName !== 'bytes';
}

function isListOrTuple(value: Value): boolean {
  return Array.isArray(value) || value instanceof PyTuple;
}

function isCollection(value: Value): boolean {
  return Array.isArray(value) || (value instanceof PyObject && Boolean(value.length && value.iterate));
}

export function itemFits(converter: Converter | undefined, item: Value): boolean {
  return !converter || converter.unknown === true || converter.fits(item);
}

function allFit(converter: Converter | undefined, collection: Value): boolean {
  return !converter || toList(collection).every((item) => itemFits(converter, item));
}

/** Reads a string as a literal; anything else must be a collection already. */
export function readCollection(
  given: Value,
  expected: string,
  acceptsLiteral: (value: Value) => boolean,
  acceptsObject: (value: Value) => boolean,
): Value | Refusal {
  if (typeof given !== 'string') return acceptsObject(given) ? given : WRONG_TYPE;
  const value = readLiteral(given);
  if (value instanceof Refusal || acceptsLiteral(value)) return value;
  return new Refusal(`Value is ${robotTypeName(value)}, not ${expected}.`);
}

function convertItems(
  collection: Value,
  converterAt: (index: number) => Converter | undefined,
  context: ConversionContext,
  { numbered = true } = {},
): Value[] | Refusal {
  const items: Value[] = [];
  for (const given of iterate(collection)) {
    const subject = { kind: 'Item', name: numbered ? String(items.length) : undefined };
    const item = convertItem(converterAt(items.length), given, context, subject);
    if (item instanceof Refusal) return item;
    items.push(item);
  }
  return items;
}

export function convertItem(
  converter: Converter | undefined,
  item: Value,
  context: ConversionContext,
  subject: Subject,
): Value | Refusal {
  if (!converter) return item;
  const result = attempt(converter, item, context);
  if (!(result instanceof Refusal)) return result;
  return new Refusal(describeRefusal(converter, item, result, subject), () => causeOf(result));
}
