import { sorted } from '../../values/compare';
import { PyDict } from '../../values/dict';
import { typeError, valueError } from '../../values/errors';
import { checkNesting } from '../../values/limits';
import { repr } from '../../values/repr';
import { PyTuple } from '../../values/tuple';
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
    if (typeof value !== 'object' || value === null) return writeScalar(value, allowNaN);
    if (parents.has(value)) throw valueError('Circular reference detected');
    checkNesting(parents.size, 'while encoding a JSON object');
    parents.add(value);
    const text = writeObject(value, level);
    parents.delete(value);
    return text;
  }

  function writeObject(value: Value, level: number): string {
    const items = value instanceof PyTuple ? value.items : value;
    if (Array.isArray(items))
      return enclose(
        '[',
        items.map((item) => write(item, level + 1)),
        ']',
        level,
      );
    if (value instanceof PyDict) return enclose('{', writeEntries(value, level + 1), '}', level);
    if (fallback) return write(fallback(value), level);
    throw typeError(`Object of type ${typeName(value)} is not JSON serializable`);
  }

  function writeEntries(dict: PyDict, level: number): string[] {
    return (sortKeys ? sorted(dict.keys()) : dict.keys()).flatMap((key) => {
      if (typeof key === 'object' && key !== null) {
        if (skipKeys) return [];
        throw typeError(`keys must be str, int, float, bool or None, not ${typeName(key)}`);
      }
      const name = typeof key === 'string' ? key : writeScalar(key, allowNaN);
      return quote(name, ensureAscii) + keySeparator + write(dict.get(key) ?? null, level);
    });
  }

  function enclose(opener: string, parts: readonly string[], closer: string, level: number): string {
    if (indent === undefined || parts.length === 0) return opener + parts.join(itemSeparator) + closer;
    const margin = `\n${indent.repeat(level)}`;
    return opener + margin + indent + parts.join(itemSeparator + margin + indent) + margin + closer;
  }

  return write(root, 0);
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
  return quoted.replace(/[\x7f-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
