/** Converting arguments to the types that Python code declares. */

import type { TypeInfo } from '../../engine/arguments/spec';
import { convertItem, itemFits, readCollection } from '../../engine/conversion/collections';
import { converterFor } from '../../engine/conversion/convert';
import { attempt, type Converter, type CustomTypes, Refusal, WRONG_TYPE } from '../../engine/conversion/converter';
import { formatType } from '../../engine/conversion/format-type';
import type { TypeHint } from '../../engine/extensions';
import { compareText } from '../../text/normalize';
import { listItems, plural } from '../../text/wording';
import { entriesOf, isMapping, PyDict } from '../../values/containers/dict';
import { typeError } from '../../values/errors';
import { safeStr } from '../../values/robot-view';
import { isForeign, type Value } from '../../values/value';
import type { Bridge } from './bridge/bridge';
import { PythonError, type Raised } from './bridge/errors';
import { contentOf } from './bridge/wire';
import type { PythonType } from './signature';

type FindConverter = (type: TypeInfo) => Converter;

/** `instance` gives the library, for the custom converters that take it as their second argument. */
export function pythonTypes(bridge: Bridge, converters: Value, instance: () => Value): CustomTypes {
  return (type: PythonType, find) => {
    const { info, converter } = type;
    if (info === undefined) return undefined;
    const isInstance = (value: Value): boolean => bridge.call('conversion.is_instance', info, value) === true;
    switch (converter) {
      case undefined:
        return { name: formatType(type), unknown: true, fits: () => false, convert: (value) => value };
      case 'TypedDict':
        return typedDictConverter(type.name, () => contentOf(bridge.call('conversion.fields', info, converters)), find);
      case 'python':
        return {
          name: type.label ?? type.name,
          fits: isInstance,
          convert: (value) => readOutcome(bridge.call('conversion.convert', info, value, converters, instance())),
        };
      default:
        return standardConverter(
          bridge,
          type,
          find({ ...type, info: undefined, name: converter } as PythonType),
          isInstance,
        );
    }
  };
}

export function readTypeHint(bridge: Bridge, hint: Value): TypeHint {
  const type = contentOf<PythonType>(bridge.call('conversion.describe_hint', hint));
  const custom = pythonTypes(bridge, null, () => null);
  expectRecognized(type, custom);
  return { type, custom };
}

export function expectRecognized(type: TypeInfo, custom: CustomTypes): void {
  if (converterFor(type, custom).unknown && type.name !== '...') throw typeError(`Unrecognized type '${type.name}'.`);
  for (const nested of type.nested ?? []) expectRecognized(nested, custom);
}

function readOutcome(outcome: Value): Value | Refusal {
  const { value, raised } = contentOf<{ value?: Value; raised?: Raised }>(outcome);
  if (value !== undefined) return value;
  return raised === undefined ? WRONG_TYPE : new Refusal(raised.text, () => new PythonError(raised));
}

/** Adds what the standard converters cannot see: subclasses, both as the declared type and as the value's. */
function standardConverter(
  bridge: Bridge,
  type: PythonType,
  standard: Converter,
  isInstance: (value: Value) => boolean,
): Converter {
  if (type.converter === 'literal') return { ...standard, name: type.label ?? standard.name };
  if (['union', 'any', 'object'].includes(type.converter ?? '')) return standard;
  const plain = (value: Value): Value => (isForeign(value) ? bridge.call('conversion.plain_value', value) : value);
  return {
    ...standard,
    name: type.nested ? formatType(type) : standard.name,
    fits(value): boolean {
      if (!type.derived && !isForeign(value)) return standard.fits(value);
      return isInstance(value) && (!type.nested || standard.fits(plain(value)));
    },
    convert(given, context): Value | Refusal {
      const value = type.converter === 'str' ? given : plain(given);
      const result = attempt(standard, value, context);
      const keepsClass = /sequence|mapping/.test(type.converter ?? '') && isForeign(given) && isInstance(given);
      if (!keepsClass || result instanceof Refusal) return result;
      return readOutcome(bridge.call('conversion.recreate', given, result));
    },
  };
}

interface Fields {
  readonly types: readonly (readonly [name: string, type: PythonType])[];
  readonly required: readonly string[];
}

/** The fields are read on first use, because a typed dictionary may hold its own kind. */
function typedDictConverter(name: string, readFields: () => Fields, find: FindConverter): Converter {
  let known: { converters: ReadonlyMap<Value, Converter>; required: readonly string[] } | undefined;
  function fields(): NonNullable<typeof known> {
    if (known) return known;
    const { types, required } = readFields();
    known = { converters: new Map(types.map(([key, type]) => [key, find(type)])), required };
    return known;
  }
  return {
    name,
    fits(value): boolean {
      if (!isMapping(value)) return false;
      const { converters, required } = fields();
      const entries = new Map(entriesOf(value));
      const fits = ([key, item]: [Value, Value]): boolean => converters.has(key) && itemFits(converters.get(key), item);
      return [...entries].every(fits) && required.every((key) => entries.has(key));
    },
    convert(given, context): Value | Refusal {
      const value = readCollection(given, 'dict', isMapping, isMapping);
      if (value instanceof Refusal) return value;
      const { converters, required } = fields();
      // As in Robot Framework, the caller's own dictionary is changed.
      const result = value instanceof PyDict ? value : new PyDict();
      for (const [key, item] of [...entriesOf(value)]) {
        const converted = convertItem(converters.get(key), item, context, { kind: 'Item', name: safeStr(key) });
        if (converted instanceof Refusal) return converted;
        result.set(key, converted);
      }
      return findKeyProblem(result, [...converters.keys()], required) ?? result;
    },
  };
}

function findKeyProblem(given: PyDict, allowed: readonly Value[], required: readonly string[]): Refusal | undefined {
  const list = (keys: readonly Value[]): string => listItems(keys.map(safeStr).sort(compareText));
  const extra = given.keys().filter((key) => !allowed.includes(key));
  if (extra.length > 0) {
    const available = allowed.filter((key) => !given.has(key));
    const advice = available.length > 0 ? ` Available item${plural(available.length)}: ${list(available)}` : '';
    return new Refusal(`Item${plural(extra.length)} ${list(extra)} not allowed.${advice}`);
  }
  const missing = required.filter((key) => !given.has(key));
  return missing.length > 0
    ? new Refusal(`Required item${plural(missing.length)} ${list(missing)} missing.`)
    : undefined;
}
