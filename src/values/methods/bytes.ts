import { expectByte, expectBytes, PyBytes } from '../bytes';
import { ASCII_WHITESPACE } from '../code-points';
import { decode } from '../codecs/codecs';
import { typeError, valueError } from '../errors';
import { expectIndex, expectText, isInteger } from '../expect';
import { defineMembers, NativeFunction } from '../function';
import { isIterable, toList } from '../iterate';
import { checkTextLength } from '../limits';
import { joinShown } from '../text-builder';
import { messageTypeName } from '../types';
import type { Value } from '../value';
import { changing, listMembers } from './list';
import { textLikeMembers } from './text-like';

function textOf(value: Value): string {
  return expectBytes(value).toLatin1();
}

function toHex(self: PyBytes, separator: Value = '', group: Value = 1n): string {
  const size = expectIndex(group);
  const mark = separator instanceof PyBytes ? separator.toLatin1() : expectText(separator);
  if (mark.length > 1) throw valueError('sep must be length 1.');
  checkTextLength(self.data.length * 2);
  return joinShown(self.data, '', (byte, index) => {
    const startsGroup = index > 0 && (size > 0 ? self.data.length - index : index) % size === 0;
    return (startsGroup ? mark : '') + byte.toString(16).padStart(2, '0');
  });
}

function fromHex(self: PyBytes, value: Value): PyBytes {
  const text = value instanceof PyBytes ? value.toLatin1() : expectText(value, 'fromhex() argument');
  const bytes = text.replace(/([\da-f]{2})|[ \t-\r]|([\da-f]?)(.?)/gis, (all, pair, digit, _, offset: number) => {
    if (pair) return String.fromCharCode(Number.parseInt(pair, 16));
    if (digit === undefined || all === '') return '';
    if (all === digit) throw valueError('fromhex() arg must contain an even number of hexadecimal digits');
    throw valueError(`non-hexadecimal number found in fromhex() arg at position ${offset + digit.length}`);
  });
  return PyBytes.fromLatin1(bytes, self.typeName);
}

const sharedMembers = defineMembers<PyBytes>('bytes', {
  ...textLikeMembers<PyBytes>({
    name: 'bytes',
    read: (self) => self.toLatin1(),
    write: (text, self) => PyBytes.fromLatin1(text, self.typeName),
    accept: (value) => (value instanceof PyBytes ? value.toLatin1() : undefined),
    expect: textOf,
    needle: (value) => {
      if (isInteger(value)) return String.fromCharCode(expectByte(value));
      if (value instanceof PyBytes) return value.toLatin1();
      throw typeError(`argument should be integer or bytes-like object, not '${messageTypeName(value)}'`);
    },
    letters: /[a-zA-Z]+/g,
    whitespace: ASCII_WHITESPACE,
    word: /[^ \t-\r]+/g,
    lineBreak: /\r\n?|\n/g,
  }),
  'isalpha()': (self) => /^[a-zA-Z]+$/.test(self.toLatin1()),
  'isalnum()': (self) => /^[a-zA-Z\d]+$/.test(self.toLatin1()),
  'isdigit()': (self) => /^\d+$/.test(self.toLatin1()),
  'isspace()': (self) => /^[ \t-\r]+$/.test(self.toLatin1()),
  'decode(encoding?, errors?)': (self, encoding = 'utf-8', errors = 'strict') =>
    decode(
      self.data,
      expectText(encoding, "decode() argument 'encoding'"),
      expectText(errors, "decode() argument 'errors'"),
    ),
  'hex(sep?, bytes_per_sep?)': toHex,
  'fromhex(string, /)': fromHex,
  'join(iterable, /)': (self, items) => {
    if (!isIterable(items)) throw typeError('can only join an iterable');
    const parts = toList(items).map((item, index) => {
      if (item instanceof PyBytes) return item;
      throw typeError(`sequence item ${index}: expected a bytes-like object, ${messageTypeName(item)} found`);
    });
    checkTextLength(parts.reduce((total, part) => total + part.data.length, 0));
    return PyBytes.fromLatin1(joinShown(parts, self.toLatin1(), textOf), self.typeName);
  },
  'translate(table, /, delete?)': (self, table, removed) => {
    const targets = table === null ? undefined : expectBytes(table).data;
    if (targets && targets.length !== 256) throw valueError('translation table must be 256 characters long');
    const doomed = new Set(removed === undefined ? [] : expectBytes(removed).data);
    const kept = self.data.filter((byte) => !doomed.has(byte));
    return new PyBytes(
      kept.map((byte) => targets?.[byte] ?? byte),
      self.typeName,
    );
  },
  'maketrans(frm, to, /)': (_, from, to) => {
    const [sources, targets] = [expectBytes(from).data, expectBytes(to).data];
    if (sources.length !== targets.length) throw valueError('maketrans arguments must have same length');
    return new PyBytes(new Uint8Array(256).map((_, byte) => targets[sources.lastIndexOf(byte)] ?? byte));
  },
});

const arrayMembers = defineMembers<PyBytes>('bytearray', {
  'copy()': (self) => self.copy(),
  'append(item, /)': changing((self, item) => self.extend(Uint8Array.of(expectByte(item)))),
  'extend(iterable, /)': changing((self, items) =>
    self.extend(items instanceof PyBytes ? items.data : Uint8Array.from(toList(items), expectByte)),
  ),
});

const LIST_METHODS = new Set(['clear', 'insert', 'pop', 'remove', 'reverse']);

export function bytesMembers(self: PyBytes, name: string): Value | undefined {
  if (self.typeName === 'bytes') return sharedMembers(self, name);
  if (!LIST_METHODS.has(name)) return arrayMembers(self, name) ?? sharedMembers(self, name);
  const asList = (positional: Value[]): Value =>
    self.edit((items) => {
      const method = listMembers(items, name);
      return method instanceof NativeFunction ? method.call(positional) : null;
    });
  return new NativeFunction(name, asList, self.typeName);
}
