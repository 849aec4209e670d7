import { cachedByIdentity } from '../../text/cache';
import type { Value } from '../../values/value';
import { typeOfValue } from '../conversion/choices';
import { converterFor } from '../conversion/convert';
import { attempt, type ConversionContext, conversionError, Refusal } from '../conversion/converter';
import type { Parameter, TypeInfo } from './spec';

/** Converts by the declared type and, failing that, by the type of the default value. */
export function convertArgument(parameter: Parameter, value: Value, context: ConversionContext): Value {
  if (value === null && parameter.default === null) return null;
  const declared = parameter.type && converterFor(parameter.type, context.custom);
  if (!declared || declared.unknown) return convertLikeDefault(parameter, value, context, value);
  const result = attempt(declared, value, context);
  if (!(result instanceof Refusal)) return result;
  const second = convertLikeDefault(parameter, value, context, result);
  if (!(second instanceof Refusal)) return second;
  throw conversionError(declared, value, result, { name: parameter.name });
}

function convertLikeDefault<Otherwise>(
  parameter: Parameter,
  value: Value,
  context: ConversionContext,
  otherwise: Otherwise,
): Value | Otherwise {
  const fallback = parameter.default;
  // An empty string means None only where None is a declared type.
  if (fallback === undefined || typeof fallback === 'string' || (fallback === null && value === '')) return otherwise;
  const converter = converterFor(typeOfDefault(parameter), context.custom);
  const result = converter.unknown ? undefined : attempt(converter, value, context);
  return result === undefined || result instanceof Refusal ? otherwise : result;
}

const INTEGER_OR_FLOAT: TypeInfo = { name: 'Union', nested: [{ name: 'int' }, { name: 'float' }] };

const typeOfDefault = cachedByIdentity(
  ({ default: fallback = null, defaultType }: Parameter): TypeInfo =>
    defaultType ?? (typeof fallback === 'bigint' ? INTEGER_OR_FLOAT : typeOfValue(fallback)),
);
