/** Loosening a comparison: `ignore_case`, `strip_spaces` and `collapse_spaces`, at any depth of a value. */
import { foldCase } from '../text/normalize';
import { PyBytes } from '../values/bytes';
import { entriesOf, isMapping, PyDict } from '../values/dict';
import { PySet } from '../values/set';
import { PyTuple } from '../values/tuple';
import { plainOf, type Value } from '../values/value';

export interface Loosening {
  readonly ignore_case?: boolean;
  readonly strip_spaces?: 'LEADING' | 'TRAILING' | boolean;
  readonly collapse_spaces?: boolean;
}

export function normalizeValue(given: Value, loosening: Loosening): Value {
  if (!loosening.ignore_case && !loosening.strip_spaces && !loosening.collapse_spaces) return given;
  const value = plainOf(given);
  const normalize = (item: Value): Value => normalizeValue(item, loosening);
  if (typeof value === 'string') return normalizeString(value, loosening, foldCase);
  if (value instanceof PyBytes)
    return PyBytes.fromLatin1(normalizeString(value.toLatin1(), loosening, lowerAscii), value.typeName);
  if (Array.isArray(value)) return value.map(normalize);
  if (value instanceof PyTuple) return new PyTuple(value.items.map(normalize));
  if (value instanceof PySet) return new PySet(Array.from(value.iterate(), normalize), value.typeName);
  if (isMapping(value))
    return new PyDict(Array.from(entriesOf(value), ([key, item]) => [normalize(key), normalize(item)]));
  return value;
}

function normalizeString(text: string, loosening: Loosening, lower: (text: string) => string): string {
  const { ignore_case, strip_spaces, collapse_spaces } = loosening;
  let result = ignore_case ? lower(text) : text;
  if (strip_spaces && strip_spaces !== 'TRAILING') result = result.trimStart();
  if (strip_spaces && strip_spaces !== 'LEADING') result = result.trimEnd();
  return collapse_spaces ? result.replace(/\s+/g, ' ') : result;
}

function lowerAscii(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}
