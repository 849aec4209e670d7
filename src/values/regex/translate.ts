import { codePoint, isIdentifier } from '../code-points';
import { overflowError, PyError, valueError } from '../errors';
import { checkNesting, checkPatternLength } from '../limits';
import { repr } from '../repr';
import { type CharacterRules, category, literal, readClass } from './character-class';
import { ASCII, DOTALL, FLAGS_BY_LETTER, IGNORECASE, LOCALE, MULTILINE, UNICODE, VERBOSE } from './flags';
import { OCTAL, Reader } from './reader';

/** A Python pattern in JavaScript's syntax. Python's group 1 is the named group `g1`. */
export interface Translation {
  readonly source: string;
  readonly ignoreCase: boolean;
  /** Python's flags, with the inline ones. */
  readonly flags: number;
  readonly groupCount: number;
  readonly groupNumbers: ReadonlyMap<string, number>;
  /** Whether it may match nothing at a place where it could also match something. */
  readonly mayPreferEmpty: boolean;
}

/** A part of the pattern, with the shortest and longest text that it can match. */
interface Piece {
  readonly source: string;
  readonly min: number;
  readonly max: number;
  readonly kind?: 'anchor' | 'repeat';
}

const MAX_REPEAT = 2 ** 32 - 1;

export function translate(source: string, flags: number, bytes: boolean): Translation {
  checkPatternLength(source.length);
  // JavaScript's flag for ignoring case covers the whole pattern and all of Unicode.
  const spellCases = bytes || (flags & ASCII) !== 0 || /\(\?[a-zA-Z-]*(?:a|i[a-zA-Z-]*:)/.test(source);
  return new Translator(new Reader(source), flags, bytes, spellCases).run();
}

class Translator {
  private groupCount = 0;
  private atomicCount = 0;
  private depth = 0;
  private hasChoice = false;
  private readonly groupNumbers = new Map<string, number>();
  private readonly closedGroups = new Map<number, Piece>();

  constructor(
    private readonly reader: Reader,
    private flags: number,
    private readonly bytes: boolean,
    private readonly spellCases: boolean,
  ) {}

  run(): Translation {
    const { source, min } = this.alternatives();
    if (this.reader.peek()) throw this.reader.error('unbalanced parenthesis');
    const { flags, bytes, groupCount, groupNumbers } = this;
    if (bytes && flags & UNICODE) throw valueError('cannot use UNICODE flag with a bytes pattern');
    if (!bytes && flags & LOCALE) throw valueError('cannot use LOCALE flag with a str pattern');
    if (flags & ASCII && flags & UNICODE) throw valueError('ASCII and UNICODE flags are incompatible');
    return {
      source,
      ignoreCase: !this.spellCases && (flags & IGNORECASE) !== 0,
      flags: bytes || flags & ASCII ? flags : flags | UNICODE,
      groupCount,
      groupNumbers,
      mayPreferEmpty: min === 0 && this.hasChoice,
    };
  }

  private get rules(): CharacterRules {
    const { bytes, flags } = this;
    return { bytes, ascii: bytes || (flags & ASCII) !== 0, bothCases: this.spellCases && (flags & IGNORECASE) !== 0 };
  }

  private alternatives(): Piece {
    let whole = this.sequence(this.depth === 0);
    while (this.reader.skip('|')) {
      const { source, min, max } = this.sequence();
      whole = { source: `${whole.source}|${source}`, min: Math.min(whole.min, min), max: Math.max(whole.max, max) };
      this.hasChoice = true;
    }
    return whole;
  }

  private sequence(isFirst = false): Piece {
    const { reader } = this;
    const pieces: Piece[] = [];
    while (!'|)'.includes(reader.peek())) {
      if (this.flags & VERBOSE && reader.take(/[ \t-\r]+|#[^\n]*/y)) continue;
      const quantifier = reader.take(/(?:([*+?])|\{(?!\})(\d*)(?:,(\d*))?\})([?+]?)/y);
      const piece = quantifier ? this.repeat(pieces.pop(), quantifier) : this.atom(isFirst && pieces.length === 0);
      if (piece) pieces.push(piece);
    }
    const total = (bound: 'min' | 'max'): number => pieces.reduce((sum, piece) => sum + piece[bound], 0);
    return { source: pieces.map(({ source }) => source).join(''), min: total('min'), max: total('max') };
  }

  private repeat(piece: Piece | undefined, quantifier: RegExpExecArray): Piece {
    const [, symbol, low = '', high = low, mode] = quantifier;
    const min = symbol ? Number(symbol === '+') : Number(low);
    const max = symbol === '?' ? 1 : high ? Number(high) : Infinity;
    if (min >= MAX_REPEAT || (high && max >= MAX_REPEAT)) throw overflowError('the repetition number is too large');
    if (max < min) throw this.reader.error('min repeat greater than max repeat', quantifier.index + 1);
    if (!piece || piece.kind) {
      throw this.reader.error(piece?.kind === 'repeat' ? 'multiple repeat' : 'nothing to repeat', quantifier.index);
    }
    this.hasChoice ||= mode === '?';
    const source = `(?:${piece.source}){${min},${max === Infinity ? '' : max}}`;
    return {
      source: mode === '+' ? this.atomic(source) : source + mode,
      min: piece.min * min,
      max: piece.max * max || 0,
      kind: 'repeat',
    };
  }

  /** JavaScript never backtracks into a lookahead. */
  private atomic(source: string): string {
    const name = `a${++this.atomicCount}`;
    return `(?=(?<${name}>${source}))\\k<${name}>`;
  }

  private atom(atStart: boolean): Piece | undefined {
    const character = this.reader.next();
    switch (character) {
      case '(':
        return this.group(atStart);
      case '\\':
        return this.escape();
      case '[':
        return single(readClass(this.reader, this.rules));
      case '.':
        return single(this.flags & DOTALL ? '[^]' : '[^\\n]');
      case '^':
        return anchor(this.flags & MULTILINE ? '(?<=^|\\n)' : '^');
      case '$':
        return anchor(this.flags & MULTILINE ? '(?=\\n|$)' : '(?=\\n?$)');
      default:
        return single(literal(codePoint(character), this.rules));
    }
  }

  private escape(): Piece {
    const { reader, rules } = this;
    const letter = reader.take(/[AZzbBdswDSW]/y)?.[0];
    if (letter === 'b' || letter === 'B') {
      const word = category('w', rules.ascii);
      const [afterWord, afterOther] = letter === 'b' ? '!=' : '=!';
      return anchor(`(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`);
    }
    if (letter)
      return 'AZz'.includes(letter) ? anchor(letter === 'A' ? '^' : '$') : single(category(letter, rules.ascii));
    const octal = reader.octal(OCTAL);
    const digits = octal === undefined ? reader.take(/\d\d?/y) : null;
    if (!digits) return single(literal(octal ?? reader.escapedCharacter(this.bytes), rules));
    const number = Number(digits[0]);
    if (number > this.groupCount) throw reader.error(`invalid group reference ${number}`, digits.index);
    return this.reference(number, digits.index - 1);
  }

  private reference(number: number, offset: number): Piece {
    const group = this.closedGroups.get(number);
    if (!group) throw this.reader.error('cannot refer to an open group', offset);
    // In JavaScript a group that took no part matches nothing, but in Python it fails. The guard costs a scan of the
    // text, so it comes after the cheap comparison.
    const guard = group.min > 0 ? `(?!${isUnset(number)})` : '';
    return { ...group, source: `\\k<g${number}>${guard}` };
  }

  private group(atStart: boolean): Piece | undefined {
    const { reader } = this;
    const start = reader.position - 1;
    if (!reader.skip('?')) return this.capture(start);
    if (reader.skip('P<')) return this.capture(start, this.name('>'));
    if (reader.skip('P=')) return this.reference(this.knownGroup(this.name(')'), start + 4), start + 4);
    if (reader.skip('(')) return this.conditional(start);
    if (reader.skip('#')) {
      if (reader.take(/[^)]*\)/y)) return undefined;
      throw reader.error('missing ), unterminated comment', start);
    }
    const marker = reader.take(/[:>]|<?[=!]/y)?.[0];
    if (marker) {
      const body = this.body(start);
      if (marker === '>') return { ...body, source: this.atomic(body.source) };
      if (marker.startsWith('<') && body.min !== body.max) {
        throw new PyError('PatternError', 'look-behind requires fixed-width pattern');
      }
      return { ...(marker === ':' ? body : { min: 0, max: 0 }), source: `(?${marker}${body.source})` };
    }
    if (reader.peek() === '-' || FLAGS_BY_LETTER.has(reader.peek())) return this.inlineFlags(start, atStart);
    const unknown = reader.take(/[P<].|[^P<]/suy)?.[0];
    if (unknown) throw reader.error(`unknown extension ?${unknown}`, start + 1);
    throw reader.error('unexpected end of pattern', reader.source.length);
  }

  private body(start: number, read = (): Piece => this.alternatives()): Piece {
    checkNesting(2 * ++this.depth, 'in a regular expression');
    const body = read();
    this.depth--;
    if (!this.reader.skip(')')) throw this.reader.error('missing ), unterminated subpattern', start);
    return body;
  }

  private name(terminator: string, isAllowed = isIdentifier): string {
    const start = this.reader.position;
    const name = this.reader.groupName(terminator);
    if (!isAllowed(name)) throw this.reader.error(`bad character in group name ${repr(name)}`, start);
    return name;
  }

  private knownGroup(name: string, offset: number): number {
    const number = this.groupNumbers.get(name);
    if (number === undefined) throw this.reader.error(`unknown group name ${repr(name)}`, offset);
    return number;
  }

  private capture(start: number, name?: string): Piece {
    const number = ++this.groupCount;
    if (name !== undefined) {
      const earlier = this.groupNumbers.get(name);
      if (earlier) {
        throw this.reader.error(
          `redefinition of group name ${repr(name)} as group ${number}; was group ${earlier}`,
          start + 4,
        );
      }
      this.groupNumbers.set(name, number);
    }
    const body = this.body(start);
    this.closedGroups.set(number, body);
    return { ...body, source: `(?<g${number}>${body.source})` };
  }

  private conditional(start: number): Piece {
    const { reader } = this;
    const name = this.name(')', (text) => /^\d+$/.test(text) || isIdentifier(text));
    const number = /^\d/.test(name) ? Number(name) : this.knownGroup(name, start + 3);
    if (number === 0) throw reader.error('bad group number', start + 3);
    if (number > this.groupCount) throw reader.error(`invalid group reference ${number}`, start + 3);
    return this.body(start, () => {
      const yes = this.sequence();
      const no = reader.skip('|') ? this.sequence() : anchor('');
      if (reader.peek() === '|') throw reader.error('conditional backref with more than two branches');
      const source = `(?:(?!${isUnset(number)})${yes.source}|(?=${isUnset(number)})${no.source})`;
      return { source, min: Math.min(yes.min, no.min), max: Math.max(yes.max, no.max) };
    });
  }

  private inlineFlags(start: number, atStart: boolean): Piece | undefined {
    const { reader } = this;
    const [, on = '', off] = reader.take(/([aiLmsux]*)(?:-([imsx]*))?/y) ?? [];
    const bits = (letters: string): number =>
      [...letters].reduce((all, letter) => all | (FLAGS_BY_LETTER.get(letter) ?? 0), 0);
    if (off === undefined && reader.skip(')')) {
      if (!atStart) throw reader.error('global flags not at the start of the expression', start);
      this.flags |= bits(on);
      return undefined;
    }
    if (off === '' || !reader.skip(':')) {
      const missing = off === undefined ? 'missing -, : or )' : off ? 'missing :' : 'missing flag';
      throw reader.error(/\p{L}/u.test(reader.peek()) ? 'unknown flag' : missing);
    }
    const outer = this.flags;
    this.flags = (outer | bits(on)) & ~bits(off ?? '') & ~(on.includes('u') ? ASCII : 0);
    const body = this.body(start);
    this.flags = outer;
    return { ...body, source: `(?:${body.source})` };
  }
}

/** Only a group that holds no text can be matched at the very end. */
function isUnset(number: number): string {
  return `[^]*$\\k<g${number}>`;
}

function single(source: string): Piece {
  return { source, min: 1, max: 1 };
}

function anchor(source: string): Piece {
  return { source, min: 0, max: 0, kind: 'anchor' };
}
