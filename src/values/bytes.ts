import { compareText } from '../text/normalize';
import { fromCodeUnits } from './code-points';
import { orderNumbers } from './compare';
import { itemPosition, PySlice } from './containers/slice';
import { typeError, valueError } from './errors';
import { expectIndex, isInteger } from './expect';
import { unhashable } from './hash';
import { deleteItem, setItem } from './items';
import { toList } from './iterate';
import { checkTextLength } from './limits';
import { bytesRepr } from './repr';
import { messageTypeName } from './types';
import { type OrderOperator, PyObject, type Value } from './value';

export type BytesKind = 'bytes' | 'bytearray';

/** A `bytes` or a `bytearray`. Only the latter's `data` ever changes. */
export class PyBytes extends PyObject {
  override readonly collection = 'sequence';
  #storage: Uint8Array | undefined;

  constructor(
    public data: Uint8Array,
    readonly typeName: BytesKind = 'bytes',
  ) {
    super();
  }

  /** From a text with one character for each byte. */
  static fromLatin1(text: string, kind?: BytesKind): PyBytes {
    const data = new Uint8Array(text.length);
    for (let index = 0; index < text.length; index++) data[index] = text.charCodeAt(index);
    return new PyBytes(data, kind);
  }

  toLatin1(): string {
    return fromCodeUnits(this.data);
  }

  /** Grows a `bytearray`. Spare room is kept after `data`, so that appending one by one takes linear time. */
  extend(added: Uint8Array): void {
    const size = this.data.length + added.length;
    checkTextLength(size);
    if (this.data.buffer !== this.#storage?.buffer || size > this.#storage.length) {
      this.#storage = new Uint8Array(size * 2);
      this.#storage.set(this.data);
    }
    this.#storage.set(added, this.data.length);
    this.data = this.#storage.subarray(0, size);
  }

  /** Changes a `bytearray` by changing the list of its items. */
  edit<Result>(change: (items: Value[]) => Result): Result {
    const items = toList(this);
    const result = change(items);
    this.data = Uint8Array.from(items, expectByte);
    return result;
  }

  override copy(): PyBytes {
    return this.typeName === 'bytes' ? this : new PyBytes(this.data.slice(), this.typeName);
  }

  override repr(): string {
    const literal = bytesRepr(this.toLatin1());
    return this.typeName === 'bytes' ? literal : `bytearray(${literal})`;
  }

  override equals(other: Value): boolean | undefined {
    if (!(other instanceof PyBytes)) return undefined;
    return this.data.length === other.data.length && this.data.every((byte, index) => byte === other.data[index]);
  }

  override order(operator: OrderOperator, other: Value): boolean | undefined {
    if (!(other instanceof PyBytes)) return undefined;
    return orderNumbers(operator, compareText(this.toLatin1(), other.toLatin1()), 0);
  }

  override hashKey(): string {
    if (this.typeName === 'bytearray') throw unhashable(this);
    return `b'${this.toLatin1()}`;
  }

  override length(): number {
    return this.data.length;
  }

  override *iterate(): Iterable<Value> {
    for (const byte of this.data) yield BigInt(byte);
  }

  override contains(item: Value): boolean {
    if (isInteger(item)) return this.data.includes(expectByte(item));
    return this.toLatin1().includes(expectBytes(item).toLatin1());
  }

  override getItem(key: Value): Value {
    if (key instanceof PySlice) {
      const { start, step, count } = key.resolve(this.data.length);
      const data = new Uint8Array(count).map((_, index) => this.data[start + index * step] ?? 0);
      return new PyBytes(data, this.typeName);
    }
    const [kind, subject] = this.typeName === 'bytes' ? ['byte', 'index'] : ['bytearray', undefined];
    return BigInt(this.data[itemPosition(kind, this.data.length, key, subject)] ?? 0);
  }

  override setItem(key: Value, value: Value): void {
    if (this.typeName === 'bytes') throw typeError("'bytes' object does not support item assignment");
    if (key instanceof PySlice) this.edit((items) => setItem(items, key, value));
    else this.data[itemPosition('bytearray', this.data.length, key)] = expectByte(value);
  }

  override deleteItem(key: Value): void {
    if (this.typeName === 'bytes') throw typeError("'bytes' object doesn't support item deletion");
    this.edit((items) => deleteItem(items, key));
  }
}

export function expectByte(value: Value): number {
  const byte = expectIndex(value);
  if (byte < 0 || byte > 255) throw valueError('byte must be in range(0, 256)');
  return byte;
}

export function expectBytes(value: Value): PyBytes {
  if (value instanceof PyBytes) return value;
  throw typeError(`a bytes-like object is required, not '${messageTypeName(value)}'`);
}
