import { codePoint, WHITESPACE } from '../code-points';
import type { Reader } from './reader';

export interface CharacterRules {
  readonly ascii: boolean;
  readonly bytes: boolean;
  /** Whether both cases must be written out, as the engine's own flag cannot be used. */
  readonly bothCases: boolean;
}

const CATEGORIES: Record<string, [unicode: string, ascii: string]> = {
  d: ['\\p{Nd}', '0-9'],
  s: [WHITESPACE, ' \\t-\\r'],
  w: ['\\p{L}\\p{N}_', 'a-zA-Z0-9_'],
};

/** The class for `\d`, `\W` and their kin. */
export function category(letter: string, ascii: boolean): string {
  return `[${letter < 'a' ? '^' : ''}${CATEGORIES[letter.toLowerCase()]?.[ascii ? 1 : 0]}]`;
}

const UNICODE_PROPERTY = /\\p\{(?:Nd|L\}\\p\{N)\}/g;

/** How many of Unicode's large classes a translated pattern has. The engine takes a millisecond or two for each. */
export function countUnicodeClasses(source: string): number {
  return source.match(UNICODE_PROPERTY)?.length ?? 0;
}

/** A pattern that matches ASCII text just as `source` does, without those classes. */
export function withAsciiClasses(source: string): string {
  return source.replace(UNICODE_PROPERTY, (property) => (property === '\\p{Nd}' ? '0-9' : 'a-zA-Z0-9'));
}

function write(code: number): string {
  const character = String.fromCodePoint(code);
  return /\w/.test(character) ? character : `\\u{${code.toString(16)}}`;
}

/** No letter with case comes after this. */
const LAST_CASED = 0x1e943;

const NARROW_RANGE = 256;
let casedCodes: number[] | undefined;

function codesFrom(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

/** The codes in a range that may have another case. */
function casedBetween(first: number, last: number): number[] {
  if (last - first < NARROW_RANGE) return codesFrom(first, last);
  casedCodes ??= codesFrom(0, LAST_CASED).filter((code) =>
    /\p{Changes_When_Casemapped}/u.test(String.fromCodePoint(code)),
  );
  return casedCodes.filter((code) => first <= code && code <= last);
}

function writeRange(first: number, last: number, { ascii, bothCases }: CharacterRules): string {
  let text = first === last ? write(first) : `${write(first)}-${write(last)}`;
  if (!bothCases) return text;
  for (const code of casedBetween(first, ascii ? Math.min(last, 127) : last)) {
    const character = String.fromCodePoint(code);
    for (const other of [character.toLowerCase(), character.toUpperCase()]) {
      const isOutside = codePoint(other) < first || codePoint(other) > last;
      if (isOutside && other.length === character.length) text += write(codePoint(other));
    }
  }
  return text;
}

export function literal(code: number, rules: CharacterRules): string {
  return rules.bothCases ? `[${writeRange(code, code, rules)}]` : write(code);
}

/** Translates what follows a `[`. */
export function readClass(reader: Reader, rules: CharacterRules): string {
  const opening = reader.position - 1;
  const negated = reader.skip('^');
  const member = (): number | string => {
    const character = reader.next();
    if (!character) throw reader.error('unterminated character set', opening);
    if (character !== '\\') return codePoint(character);
    const letter = reader.take(/[dswDSW]/y)?.[0];
    if (letter) return category(letter, rules.ascii);
    return reader.octal(/[0-7]{1,3}/y) ?? reader.escapedCharacter(rules.bytes);
  };
  let members = '';
  // JavaScript cannot put a negated class inside another.
  const complements: string[] = [];
  do {
    const start = reader.position;
    const first = member();
    if (reader.take(/-(?!\])/y)) {
      const last = member();
      if (typeof first === 'string' || typeof last === 'string' || last < first) {
        throw reader.error(`bad character range ${reader.source.slice(start, reader.position)}`, start);
      }
      members += writeRange(first, last, rules);
    } else if (typeof first === 'number') members += writeRange(first, first, rules);
    else if (first.startsWith('[^')) complements.push(first);
    else members += first.slice(1, -1);
  } while (!reader.skip(']'));
  if (complements.length === 0) return `[${negated ? '^' : ''}${members}]`;
  return `(?:(?${negated ? '!' : '='}[${members}]|${complements.join('|')})[^])`;
}
