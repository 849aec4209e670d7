import { sorted } from '../../values/compare';
import { PyDict } from '../../values/containers/dict';
import { PyTuple } from '../../values/containers/tuple';
import { typeError, valueError } from '../../values/errors';
import { checkNesting, checkTextLength } from '../../values/limits';
import { repr } from '../../values/repr';
import { changeCharacters, joinShown } from '../../values/text-builder';
import { typeName } from '../../values/types';
import type { Value } from '../../values/value';

export interface DumpOptions {
  readonly indent?: string;
  readonly separators?: readonly [item: string, key: string];
  readonly sortKeys?: boolean;
  readonly skipKeys?: boolean;
  /** Both are on by default. */
  readonly ensureAscii?: boolean;
  readonly allowNaN?: boolean;
  /** Gives something to write in place of a value that JSON lacks. */
  readonly fallback?: (value: Value) => Value;
}

/** Python's `json.dumps`. */
export function dumpJson(root: Value, options: DumpOptions = {}): string {
  const { indent, sortKeys, skipKeys, ensureAscii = true, allowNaN = true, fallback } = options;
  const [itemSeparator, keySeparator] = options.separators ?? [indent === undefined ? ', ' : ',', ': '];
  const parents = new Set<Value>();

  function write(value: Value, level: number): string {
    if (typeof value === 'string') return quote(value, ensureAscii);
    if (isScalar(value)) return writeScalar(value, allowNaN);
    if (parents.has(value)) throw valueError('Circular reference detected');
    checkNesting(parents.size, 'while encoding a JSON object');
    parents.add(value);
    const text = writeObject(value, level);
    parents.delete(value);
    return text;
  }

  function writeObject(value: Value, level: number): string {
    const items = value instanceof PyTuple ? value.items : value;
    if (Array.isArray(items)) return `[${writeAll(items, level, (item) => write(item, level + 1))}]`;
    if (value instanceof PyDict) {
      const keys = (sortKeys ? sorted(value.keys()) : value.keys()).filter((key) => !skipKeys || isScalar(key));
      const writeEntry = (key: Value): string =>
        writeKey(key) + keySeparator + write(value.get(key) ?? null, level + 1);
      return `{${writeAll(keys, level, writeEntry)}}`;
    }
    if (fallback) return write(fallback(value), level);
    throw typeError(`Object of type ${typeName(value)} is not JSON serializable`);
  }

  function writeKey(key: Value): string {
    if (!isScalar(key)) throw typeError(`keys must be str, int, float, bool or None, not ${typeName(key)}`);
    return quote(typeof key === 'string' ? key : writeScalar(key, allowNaN), ensureAscii);
  }

  function writeAll(items: readonly Value[], level: number, writeItem: (item: Value) => string): string {
    if (indent === undefined || items.length === 0) return joinShown(items, itemSeparator, writeItem);
    checkTextLength(indent.length * (level + 1));
    const margin = `\n${indent.repeat(level)}`;
    return margin + indent + joinShown(items, itemSeparator + margin + indent, writeItem) + margin;
  }

  return write(root, 0);
}

function isScalar(value: Value): value is null | boolean | bigint | number | string {
  return typeof value !== 'object' || value === null;
}

function writeScalar(value: null | boolean | bigint | number, allowNaN: boolean): string {
  if (value === null || typeof value === 'boolean') return String(value);
  if (typeof value === 'bigint' || Number.isFinite(value)) return repr(value);
  if (!allowNaN) throw valueError(`Out of range float values are not JSON compliant: ${repr(value)}`);
  return String(value);
}

function quote(text: string, ensureAscii: boolean): string {
  const quoted = JSON.stringify(text);
  if (!ensureAscii) return quoted;
  const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return changeCharacters(quoted, (slice) => slice.replace(/[\x7f-\uffff]/g, escapeUnit));
}
