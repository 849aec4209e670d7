/** Types written inside variable names, as in `${count: int}`. */
import type { TypeInfo } from '../arguments/spec';
import { DataError } from '../errors';
import { parseType } from './parse-type';
import { findUnrecognized } from './type-names';

/** `${count: int}` becomes `${count}` and `int`. The name must not have items. */
export function splitType(variable: string): { name: string; type: string | undefined } {
  const separator = variable.includes(':') ? variable.lastIndexOf(': ') : -1;
  if (separator === -1) return { name: variable, type: undefined };
  return { name: `${variable.slice(0, separator)}}`, type: variable.slice(separator + 2, -1) };
}

/** As `parseType`, but data can use only the standard types. */
export function checkedType(text: string): TypeInfo {
  const type = parseType(text);
  const unrecognized = findUnrecognized(type);
  if (unrecognized !== undefined) throw new DataError(`Unrecognized type '${unrecognized}'.`);
  return type;
}

/** The type of the whole value: for `@{x: int}` it is `list[int]`, and for `&{x: str=int}` it is `dict[str, int]`. */
export function variableType(name: string, text: string): TypeInfo {
  if (name.startsWith('@')) return checkedType(`list[${text}]`);
  if (!name.startsWith('&')) return checkedType(text);
  const equals = text.indexOf('=');
  return checkedType(`dict[${equals === -1 ? 'Any' : text.slice(0, equals)}, ${text.slice(equals + 1)}]`);
}
