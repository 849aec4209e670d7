/** Values crossing between a suite and JavaScript. Data is copied, and other objects keep their identity. */
import { cachedByIdentity } from '../../text/cache';
import { PyBytes } from '../../values/bytes';
import { DotDict, entriesOf, isMapping, PyDict } from '../../values/containers/dict';
import { PySet } from '../../values/containers/set';
import { PyTuple } from '../../values/containers/tuple';
import { PyDate } from '../../values/dates/date';
import { PyDateTime } from '../../values/dates/datetime';
import { PyTimeDelta } from '../../values/dates/timedelta';
import { PyError, typeError, valueError } from '../../values/errors';
import { iterate, toList } from '../../values/iterate';
import { PyDecimal } from '../../values/numbers/decimal';
import { PyPath } from '../../values/path';
import { str } from '../../values/repr';
import { Secret } from '../../values/secret';
import { isTruthy } from '../../values/truth';
import { type NamedArguments, PyObject, type Value } from '../../values/value';
import type { ScriptType } from '../outline/script/types';
import { describeThrown } from './errors';
import { memberHolder } from './members';

/** `type` is what the receiver declares. */
export function toScript(value: Value, type?: ScriptType, copies?: Map<object, unknown>): unknown {
  // Conversion lets unknown words through a `bool`.
  if (type?.name === 'bool' && value !== null) return isTruthy(value);
  if (typeof value === 'bigint')
    return memberNamed(type, 'int')?.as || !Number.isSafeInteger(Number(value)) ? value : Number(value);
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof ScriptObject) return value.target;
  if (value instanceof PyBytes) return value.data.slice();
  if (value instanceof PyDateTime) return new Date(Number(value.instant() / 1000n));
  if (value instanceof PyDate) return toScript(new PyDateTime(value));
  if (value instanceof PyTimeDelta) return Number(value.microseconds) / 1000;
  if (value instanceof PyDecimal) return Number(str(value));
  if (value instanceof PyPath) return value.text;
  if (value instanceof Secret) return new SecretHandle(value);
  return copies?.get(value) ?? containerToScript(value, type, copies ?? new Map());
}

function containerToScript(
  value: Value[] | PyObject,
  type: ScriptType | undefined,
  copies: Map<object, unknown>,
): unknown {
  if (Array.isArray(value) || value.collection === 'sequence') {
    const nested = (memberNamed(type, 'list') ?? memberNamed(type, 'tuple'))?.nested;
    const items: unknown[] = [];
    copies.set(value, items);
    for (const item of toList(value)) items.push(toScript(item, nested?.[items.length] ?? nested?.[0], copies));
    return items;
  }
  if (value.collection === 'set') {
    return new Set(Array.from(iterate(value), (item) => toScript(item, memberNamed(type, 'set')?.nested?.[0], copies)));
  }
  if (!isMapping(value)) return new Handle(value);
  const declared = memberNamed(type, 'dict');
  const [keyType, itemType] = declared?.nested ?? [];
  const entries = [...entriesOf(value)];
  const isMap = declared?.as === 'Map' || (!keyType && entries.some(([key]) => typeof key !== 'string'));
  const result = isMap ? new Map<unknown, unknown>() : {};
  copies.set(value, result);
  for (const [key, item] of entries) {
    const [name, converted] = [toScript(key, keyType, copies), toScript(item, itemType, copies)];
    if (result instanceof Map) result.set(name, converted);
    // Plain assignment would take the key `__proto__` for the prototype.
    else
      Object.defineProperty(result, String(name), {
        value: converted,
        writable: true,
        enumerable: true,
        configurable: true,
      });
  }
  return result;
}

function memberNamed(type: ScriptType | undefined, name: string): ScriptType | undefined {
  if (type?.name === 'Union') return type.nested?.find((member) => member.name === name);
  return type?.name === name ? type : undefined;
}

export function fromScript(value: unknown, copies?: Map<object, Value>): Value {
  switch (typeof value) {
    case 'undefined':
      return null;
    case 'number':
      return Number.isSafeInteger(value) ? BigInt(value) : value;
    case 'string':
    case 'boolean':
    case 'bigint':
      return value;
    case 'object':
    case 'function':
      return value && (copies?.get(value) ?? objectFromScript(value, copies ?? new Map()));
    default:
      return String(value);
  }
}

function objectFromScript(value: object, copies: Map<object, Value>): Value {
  if (value instanceof Handle) return Handle.open(value);
  if (value instanceof Uint8Array) return new PyBytes(Uint8Array.from(value));
  if (value instanceof Date) {
    if (Number.isNaN(value.getTime())) throw valueError('An invalid Date cannot be given to a suite.');
    return PyDateTime.fromInstant(BigInt(value.getTime()) * 1000n);
  }
  if (value instanceof Set) return new PySet(Array.from(value, (item) => keyFromScript(item)));
  if (Array.isArray(value)) {
    const items: Value[] = [];
    copies.set(value, items);
    for (const item of value) items.push(fromScript(item, copies));
    return items;
  }
  if (!(value instanceof Map) && !isPlainObject(value)) return scriptObjectOf(value);
  const dictionary = value instanceof Map ? new PyDict() : new DotDict();
  copies.set(value, dictionary);
  for (const [key, item] of value instanceof Map ? value : Object.entries(value)) {
    dictionary.set(
      keyFromScript(key),
      typeof item === 'function' ? new ScriptObject(item, value) : fromScript(item, copies),
    );
  }
  return dictionary;
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && [null, Object.prototype].includes(Object.getPrototypeOf(value));
}

/** A key cannot be a list, a dictionary or a set. */
function keyFromScript(key: unknown): Value {
  if (Array.isArray(key)) return new PyTuple(key.map(keyFromScript));
  return isPlainObject(key) || key instanceof Map || key instanceof Set ? scriptObjectOf(key) : fromScript(key);
}

/** The same each time, so that `is` and dictionary keys work. */
export const scriptObjectOf: (target: object) => ScriptObject = cachedByIdentity((target) => new ScriptObject(target));

/** A suite's value that JavaScript has no type for. It can be shown and given back. */
class Handle {
  readonly #value: Value;

  constructor(value: Value) {
    this.#value = value;
  }

  static open(handle: Handle): Value {
    return handle.#value;
  }

  toString(): string {
    return str(this.#value);
  }
}

class SecretHandle extends Handle {
  get value(): unknown {
    const secret = Handle.open(this);
    return secret instanceof Secret ? toScript(secret.value) : undefined;
  }
}

/** An object or a function in a suite's hands. Only the members that `memberHolder` allows can be reached. */
class ScriptObject extends PyObject {
  readonly typeName: string;

  constructor(
    readonly target: object,
    /** What a method was taken from. */
    private readonly owner?: object,
  ) {
    super();
    if (target === globalThis || target === Function)
      throw typeError("JavaScript's globals cannot be given to a suite.");
    this.typeName = typeof target === 'function' ? 'function' : String(target.constructor?.name || 'object');
    if (typeof target === 'function') this.call = (positional, named) => this.callTarget(positional, named);
    if (Symbol.iterator in target)
      this.iterate = () => guarded(() => Array.from(target as Iterable<unknown>, (item) => fromScript(item)));
  }

  override repr(): string {
    return `<${this.typeName} object>`;
  }

  override str(): string {
    return memberHolder(this.target, 'toString') ? guarded(() => String(this.target)) : this.repr();
  }

  override equals(other: Value): boolean {
    return other instanceof ScriptObject && other.target === this.target;
  }

  override getAttribute(name: string): Value | undefined {
    if (!memberHolder(this.target, name)) return undefined;
    return guarded(() => {
      const member: unknown = Reflect.get(this.target, name);
      return typeof member === 'function' ? new ScriptObject(member, this.target) : fromScript(member);
    });
  }

  override setAttribute(name: string, value: Value): void {
    const isAllowed =
      memberHolder(this.target, name) !== undefined || (!(name in this.target) && typeof this.target === 'object');
    if (!isAllowed || !guarded(() => Reflect.set(this.target, name, toScript(value)))) {
      throw new PyError('AttributeError', `'${this.typeName}' object attribute '${name}' is read-only`);
    }
  }

  /** Named arguments arrive in one object, after the others. */
  private callTarget(positional: Value[], named: NamedArguments | undefined): Value {
    const args = [...positional, ...(named?.size ? [new PyDict(named)] : [])].map((value) => toScript(value));
    return guarded(() => {
      const result: unknown = Reflect.apply(this.target as () => unknown, this.owner, args);
      if (!(result instanceof Promise)) return fromScript(result);
      // The error below is all that is reported.
      result.catch(() => undefined);
      throw typeError('An expression cannot wait for an async function. Call it from a keyword.');
    });
  }
}

/** Expressions know only Python's exceptions. */
function guarded<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof PyError) throw error;
    throw error instanceof Error
      ? new PyError(String(error.name), String(error.message))
      : new PyError('Error', describeThrown(error));
  }
}
