/** One keyword serves both `str` and `bytes`: bytes are worked on as a text with one character for each byte. */
import { foldCase } from '../../text/normalize';
import { PyBytes } from '../../values/bytes';
import { ASCII_WHITESPACE, WHITESPACE } from '../../values/code-points';
import { encode } from '../../values/codecs/codecs';
import { typeError } from '../../values/errors';
import { splitLines } from '../../values/strings/split';
import { messageTypeName } from '../../values/types';
import type { Value } from '../../values/value';

export const STRING_ARGUMENT = 'string: str | bytes';

export interface TextKind {
  /** Another argument of the keyword, as a text of this kind. */
  read(value: Value): string;
  write(text: string): string | PyBytes;
  /** Applies `change` to the characters that can have a case. */
  changeCase(text: string, change: (letters: string) => string): string;
  /** Leaves out characters that have a case only in Unicode, if this kind knows none. */
  cased(text: string): string;
  foldCase(text: string): string;
  lines(text: string): string[];
  readonly letter: RegExp;
  readonly words: RegExp;
  /** What to strip by default, where that is not Unicode's whitespace. */
  readonly whitespace?: string;
}

const STRING: TextKind = {
  read(value) {
    if (typeof value !== 'string') throw typeError(`must be str, not ${messageTypeName(value)}`);
    return value;
  },
  write: (text) => text,
  changeCase: (text, change) => change(text),
  cased: (text) => text,
  foldCase,
  lines: (text) => splitLines(text),
  letter: /\p{L}/u,
  words: new RegExp(`[^${WHITESPACE}]+`, 'g'),
};

const BYTES: TextKind = {
  read: (value) => (value instanceof PyBytes ? value : toBytes(STRING.read(value))).toLatin1(),
  write: (text) => PyBytes.fromLatin1(text),
  changeCase: (text, change) => text.replace(/[a-zA-Z]+/g, change),
  cased: (text) => text.replace(/[^a-zA-Z]+/g, ''),
  foldCase: (text) => BYTES.changeCase(text, foldCase),
  lines: (text) => splitLines(text, false, /\r\n|[\n\r]/g),
  letter: /[a-zA-Z]/,
  words: /[^\t-\r ]+/g,
  whitespace: ASCII_WHITESPACE,
};

export function openText(value: Value): [text: string, kind: TextKind] {
  const kind = value instanceof PyBytes ? BYTES : STRING;
  return [kind.read(value), kind];
}

/** Fails on a character that is not one byte. */
export function toBytes(text: string): PyBytes {
  return new PyBytes(encode(text, 'latin-1'));
}
