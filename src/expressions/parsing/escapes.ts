import { Declined } from '../../values/declined';

const SIMPLE: Readonly<Record<string, string>> = {
  '\n': '',
  '\\': '\\',
  "'": "'",
  '"': '"',
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};
const HEX_LENGTHS: Readonly<Record<string, number>> = { x: 2, u: 4, U: 8 };
const TEXT_ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{0,2}|u[\da-fA-F]{0,4}|U[\da-fA-F]{0,8}|N(?:\{[^}]*\}?)?|.)/gs;
const BYTES_ESCAPE = /\\(?:[0-7]{1,3}|x[\da-fA-F]{0,2}|.)/gs;

export type Fail = (problem: string) => Error;

/** Resolves the backslashes in the body of a string literal. */
export function unescapeText(body: string, fail: Fail): string {
  if (!body.includes('\\')) return body;
  return body.replace(TEXT_ESCAPE, (sequence: string, offset: number) => {
    const letter = sequence.charAt(1);
    const length = HEX_LENGTHS[letter];
    const failure = (reason: string): Error => {
      // Python counts in a copy of the text where each character beyond ASCII has become a `\UXXXXXXXX`.
      const start = body.slice(0, offset).replace(/[^\0-\x7f]/gu, '\\U00000000').length;
      const position = `${start}-${start + sequence.length - 1}`;
      return fail(`(unicode error) 'unicodeescape' codec can't decode bytes in position ${position}: ${reason}`);
    };
    if (letter === 'N') {
      if (/^\\N\{.+\}$/s.test(sequence)) throw new Declined("the '\\N{...}' escape");
      throw failure('malformed \\N character escape');
    }
    if (length === undefined) return plainEscape(sequence, 0o777);
    if (sequence.length < length + 2) throw failure(`truncated \\${letter}${'X'.repeat(length)} escape`);
    const code = Number.parseInt(sequence.slice(2), 16);
    if (code > 0x10ffff) throw failure('illegal Unicode character');
    return String.fromCodePoint(code);
  });
}

/** Resolves the backslashes in the body of a bytes literal, giving a character for each byte. */
export function unescapeBytes(body: string, fail: Fail): string {
  return body.replace(BYTES_ESCAPE, (sequence: string, offset: number) => {
    if (sequence[1] !== 'x') return plainEscape(sequence, 0xff);
    if (sequence.length < 4) throw fail(`(value error) invalid \\x escape at position ${offset}`);
    return String.fromCharCode(Number.parseInt(sequence.slice(2), 16));
  });
}

function plainEscape(sequence: string, mask: number): string {
  const octal = Number.parseInt(sequence.slice(1), 8);
  return Number.isNaN(octal) ? (SIMPLE[sequence.charAt(1)] ?? sequence) : String.fromCharCode(octal & mask);
}
