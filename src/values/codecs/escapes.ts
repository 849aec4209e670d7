import { codePoint, escapeCodePoint, fromCodeUnits } from '../code-points';
import { changeCharacters } from '../text-builder';
import type { Codec } from './codec';

const LETTERS: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', '\n': '' };
const SHORT_FORMS: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };
const HEX_DIGITS: Record<string, number> = { x: 2, u: 4, U: 8 };
const ESCAPE = /\\(?:([0-7]{1,3})|(x[\da-fA-F]{0,2}|u[\da-fA-F]{0,4}|U[\da-fA-F]{0,8})|(.?))/gs;

/** Python's `unicode_escape`: text as it is written in a string literal. */
export const UNICODE_ESCAPE: Codec = {
  name: 'unicodeescape',
  unencodable: /(?!)/g,
  reason: '',
  encode: (text) =>
    new TextEncoder().encode(
      changeCharacters(text, (slice) =>
        slice.replace(/[^ -[\]-~]/gu, (character) => SHORT_FORMS[character] ?? escapeCodePoint(codePoint(character))),
      ),
    ),
  decode: (data, onBadBytes) =>
    fromCodeUnits(data).replace(ESCAPE, (all, octal?: string, hex?: string, other = '', start = 0) => {
      const fail = (reason: string): string => onBadBytes(start, start + all.length, reason);
      if (octal) return String.fromCharCode(Number.parseInt(octal, 8));
      if (!hex)
        return other ? (LETTERS[other] ?? ('\\\'"'.includes(other) ? other : all)) : fail('\\ at end of string');
      const wanted = HEX_DIGITS[hex.charAt(0)] ?? 0;
      if (hex.length <= wanted) return fail(`truncated \\${hex.charAt(0)}${'X'.repeat(wanted)} escape`);
      const code = Number.parseInt(hex.slice(1), 16);
      return code > 0x10ffff ? fail('illegal Unicode character') : String.fromCodePoint(code);
    }),
};
