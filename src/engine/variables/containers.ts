import { DotDict, entriesOf, isMapping } from '../../values/containers/dict';
import { toList } from '../../values/iterate';
import { isListLike, robotTypeName } from '../../values/robot-view';
import type { Value } from '../../values/value';
import { DataError } from '../errors';

/** What `name` stores for a value: `@{name}` a new list, `&{name}` a new dictionary, `${name}` the value itself. */
export function storedForm(name: string, value: Value): Value {
  if (name.startsWith('@')) {
    if (!isListLike(value)) throw new DataError(`Expected list-like value, got ${robotTypeName(value)}.`);
    return toList(value);
  }
  if (!name.startsWith('&')) return value;
  if (!isMapping(value)) throw new DataError(`Expected dictionary-like value, got ${robotTypeName(value)}.`);
  return new DotDict(entriesOf(value));
}

/** The decoration that suits a value. */
export function decorate(name: string, value: Value): string {
  return `${isMapping(value) ? '&' : isListLike(value) ? '@' : '$'}{${name}}`;
}
