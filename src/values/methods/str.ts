import { foldCase } from '../../text/normalize';
import { PyBytes } from '../bytes';
import { codePoint, isIdentifier, textLength } from '../code-points';
import { encode } from '../codecs/codecs';
import { PyDict } from '../containers/dict';
import { isPyError, typeError, valueError } from '../errors';
import { expectText } from '../expect';
import { defineFunction, defineMembers } from '../function';
import { getItem } from '../items';
import { isIterable, toList } from '../iterate';
import { join } from '../strings/search';
import { strip } from '../strings/trim';
import { joinShown } from '../text-builder';
import { messageTypeName } from '../types';
import type { Value } from '../value';
import { textLikeMembers } from './text-like';

const NOT_DIGIT = /[^\p{Nd}²³¹⁰⁴-⁹₀-₉①-⑨⑴-⑼⒈-⒐⓪⓵-⓽⓿❶-❾➀-➈➊-➒፩-፱]/u;
const NOT_NUMERIC = /[^\p{N}零一二三四五六七八九十百千万萬亿億兆]/u;

const makeTranslation = defineFunction('maketrans(x, y?, z?, /)', (from, to, removed = '') => {
  const codes = (text: Value): bigint[] => Array.from(expectText(text), (character) => BigInt(codePoint(character)));
  if (to === undefined) {
    if (!(from instanceof PyDict)) throw typeError('if you give only one argument to maketrans it must be a dict');
    if (from.keys().some((key) => typeof key === 'string' && textLength(key) !== 1)) {
      throw valueError('string keys in translate table must be of length 1');
    }
    return new PyDict(
      Array.from(from.entries(), ([key, value]) => [typeof key === 'string' ? BigInt(codePoint(key)) : key, value]),
    );
  }
  const [sources, targets] = [codes(from), codes(to)];
  if (sources.length !== targets.length) throw valueError('the first two maketrans arguments must have equal length');
  return new PyDict([...sources, ...codes(removed)].map((code, index) => [code, targets[index] ?? null]));
});

function translate(character: string, table: Value): string {
  let target: Value;
  try {
    target = getItem(table, BigInt(codePoint(character)));
  } catch (error) {
    if (isPyError(error, 'LookupError')) return character;
    throw error;
  }
  if (target === null || typeof target === 'string') return target ?? '';
  if (typeof target !== 'bigint') throw typeError('character mapping must return integer, None or str');
  if (target < 0n || target > 0x10ffffn) throw valueError('character mapping must be in range(0x110000)');
  return String.fromCodePoint(Number(target));
}

/** All but `format` and `format_map`, which themselves look attributes up. */
export const strMembers = defineMembers<string>('str', {
  ...textLikeMembers<string>({
    name: 'str',
    read: (self) => self,
    write: (text) => text,
    accept: (value) => (typeof value === 'string' ? value : undefined),
    expect: expectText,
    needle: (value, method) => expectText(value, `${method}() argument 1`),
    letters: /.+/gs,
  }),
  'casefold()': (self) => foldCase(self),
  'isalpha()': (self) => self !== '' && !/\P{L}/u.test(self),
  'isalnum()': (self) => self !== '' && !/[^\p{L}\p{N}]/u.test(self),
  'isdecimal()': (self) => self !== '' && !/\P{Nd}/u.test(self),
  'isdigit()': (self) => self !== '' && !NOT_DIGIT.test(self),
  'isnumeric()': (self) => self !== '' && !NOT_NUMERIC.test(self),
  'isspace()': (self) => self !== '' && strip(self) === '',
  'isidentifier()': isIdentifier,
  'isprintable()': (self) => !/\p{C}|[^ \P{Z}]/u.test(self),
  'encode(encoding?, errors?)': (self, encoding = 'utf-8', errors = 'strict') =>
    new PyBytes(
      encode(
        self,
        expectText(encoding, "encode() argument 'encoding'"),
        expectText(errors, "encode() argument 'errors'"),
      ),
    ),
  'join(iterable, /)': (self, items) => {
    if (!isIterable(items)) throw typeError('can only join an iterable');
    const parts = toList(items).map((item, index) => {
      if (typeof item === 'string') return item;
      throw typeError(`sequence item ${index}: expected str instance, ${messageTypeName(item)} found`);
    });
    return join(self, parts);
  },
  'translate(table, /)': (self, table) => joinShown(self, '', (character) => translate(character, table)),
  maketrans: () => makeTranslation,
});
