/** Loosening a comparison: `ignore_case`, `strip_spaces` and `collapse_spaces`, at any depth of a value. */
import { foldCase } from '../text/normalize';
import { PyBytes } from '../values/bytes';
import { ASCII_WHITESPACE, WHITESPACE } from '../values/code-points';
import { entriesOf, isMapping, PyDict } from '../values/containers/dict';
import { DictView } from '../values/containers/dict-view';
import { PyRange } from '../values/containers/range';
import { PySet } from '../values/containers/set';
import { PyTuple } from '../values/containers/tuple';
import { toList } from '../values/iterate';
import { stripEnd, stripStart } from '../values/strings/trim';
import { PyObject, plainOf, type Value } from '../values/value';

export interface Loosening {
  readonly ignore_case?: boolean;
  readonly strip_spaces?: 'LEADING' | 'TRAILING' | boolean;
  readonly collapse_spaces?: boolean;
}

/** What case and space mean. They are Python's: a byte order mark is no space, and in bytes only ASCII counts. */
interface Alphabet {
  lower(text: string): string;
  readonly whitespace?: string;
  readonly spaces: RegExp;
}

const TEXT: Alphabet = { lower: foldCase, spaces: new RegExp(`[${WHITESPACE}]+`, 'g') };
const BYTES: Alphabet = {
  lower: (text) => text.replace(/[A-Z]+/g, foldCase),
  whitespace: ASCII_WHITESPACE,
  spaces: /[ \t-\r]+/g,
};

export function normalizeValue(root: Value, loosening: Loosening): Value {
  if (!loosening.ignore_case && !loosening.strip_spaces && !loosening.collapse_spaces) return root;
  // What is shared in the original is shared in the result, which would otherwise be far larger.
  const done = new Map<Value, Value>();
  const normalize = (given: Value): Value => {
    const value = plainOf(given);
    if (typeof value === 'string') return normalizeString(value, loosening, TEXT);
    if (typeof value !== 'object') return value;
    const result = done.get(value) ?? normalizeObject(value, loosening, normalize);
    done.set(value, result);
    return result;
  };
  return normalize(root);
}

function normalizeObject(value: Value, loosening: Loosening, normalize: (item: Value) => Value): Value {
  if (value instanceof PyBytes) {
    return PyBytes.fromLatin1(normalizeString(value.toLatin1(), loosening, BYTES), value.typeName);
  }
  if (Array.isArray(value)) return value.map(normalize);
  if (value instanceof PyTuple) return new PyTuple(value.items.map(normalize));
  if (value instanceof PySet) return new PySet(value.iterate().map(normalize), value.typeName);
  if (isMapping(value))
    return new PyDict(Array.from(entriesOf(value), ([key, item]) => [normalize(key), normalize(item)]));
  if (value instanceof DictView && value.part === 'keys') return new PySet(toList(value).map(normalize));
  // Such as a deque or a dictionary's values. A range holds no text, and an iterator would be used up.
  const isCollection = value instanceof DictView || (value instanceof PyObject && value.collection !== undefined);
  return isCollection && !(value instanceof PyRange) ? toList(value).map(normalize) : value;
}

function normalizeString(text: string, loosening: Loosening, { lower, whitespace, spaces }: Alphabet): string {
  const { ignore_case, strip_spaces, collapse_spaces } = loosening;
  let result = ignore_case ? lower(text) : text;
  if (strip_spaces && strip_spaces !== 'TRAILING') result = stripStart(result, whitespace);
  if (strip_spaces && strip_spaces !== 'LEADING') result = stripEnd(result, whitespace);
  return collapse_spaces ? result.replace(spaces, ' ') : result;
}
