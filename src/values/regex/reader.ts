import { codePoint, textLength } from '../code-points';
import { Declined } from '../declined';
import { PyError } from '../errors';

export const CONTROL_ESCAPES: Record<string, number> = { a: 7, b: 8, f: 12, n: 10, r: 13, t: 9, v: 11, '\\': 92 };
const HEX_DIGITS: Record<string, number> = { x: 2, u: 4, U: 8 };

/** A position in a pattern or in a replacement template. */
export class Reader {
  position = 0;
  readonly #danglingBackslash: number | undefined;

  constructor(readonly source: string) {
    let backslashes = 0;
    while (source[source.length - 1 - backslashes] === '\\') backslashes++;
    this.#danglingBackslash = backslashes % 2 === 1 ? source.length - 1 : undefined;
  }

  /** An empty text at the end. */
  peek(): string {
    const code = this.source.codePointAt(this.position);
    return code === undefined ? '' : String.fromCodePoint(code);
  }

  next(): string {
    const character = this.peek();
    this.position += character.length;
    return character;
  }

  skip(text: string): boolean {
    const found = this.source.startsWith(text, this.position);
    if (found) this.position += text.length;
    return found;
  }

  /** Takes what a sticky pattern matches here. */
  take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.source);
    if (found) this.position = pattern.lastIndex;
    return found;
  }

  error(problem: string, offset = this.position): PyError {
    // Python reads one token ahead, so it meets a last lone backslash before it judges what precedes it.
    if (this.position === this.#danglingBackslash) return this.errorAt('bad escape (end of pattern)', this.position);
    return this.errorAt(problem, offset);
  }

  private errorAt(problem: string, offset: number): PyError {
    const before = this.source.slice(0, offset);
    const lines = before.split('\n');
    const place = this.source.includes('\n')
      ? ` (line ${lines.length}, column ${textLength(lines.at(-1) ?? '') + 1})`
      : '';
    return new PyError('PatternError', `${problem} at position ${textLength(before)}${place}`);
  }

  groupName(terminator: string): string {
    const end = this.source.indexOf(terminator, this.position);
    if (end === this.position || !this.peek()) throw this.error('missing group name');
    if (end < 0) throw this.error(`missing ${terminator}, unterminated name`);
    const name = this.source.slice(this.position, end);
    this.position = end + 1;
    return name;
  }

  /** After a backslash: the value of the octal escape that `digits` matches. */
  octal(digits: RegExp): number | undefined {
    const start = this.position - 1;
    const text = this.take(digits)?.[0];
    const code = text === undefined ? undefined : Number.parseInt(text, 8);
    if (code && code > 255) throw this.error(`octal escape value \\${text} outside of range 0-0o377`, start);
    return code;
  }

  /** After a backslash: the character that the escape stands for. */
  escapedCharacter(bytes: boolean): number {
    const start = this.position - 1;
    const letter = this.next();
    if (!letter) throw this.error('bad escape (end of pattern)', start);
    if (letter === 'N' && !bytes && this.peek() === '{') throw new Declined("the '\\N{...}' escape");
    const count = bytes && letter !== 'x' ? undefined : HEX_DIGITS[letter];
    if (count === undefined) {
      const code = CONTROL_ESCAPES[letter];
      if (code === undefined && /[a-zA-Z\d]/.test(letter)) throw this.error(`bad escape \\${letter}`, start);
      return code ?? codePoint(letter);
    }
    const digits = this.take(new RegExp(`[\\da-fA-F]{0,${count}}`, 'y'))?.[0] ?? '';
    if (digits.length < count) throw this.error(`incomplete escape \\${letter}${digits}`, start);
    const code = Number.parseInt(digits, 16);
    if (code > 0x10ffff) throw this.error(`bad escape \\${letter}${digits}`, start);
    return code;
  }
}

/** Outside a class, digits after a backslash that are not this name a group. */
export const OCTAL = /0[0-7]{0,2}|[0-7]{3}/y;
