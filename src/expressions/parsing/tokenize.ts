import { lineAt } from '../errors';
import { scanNumber } from './scan-number';
import { KEYWORDS, type Token, type TokenKind } from './tokens';

/** Splits a Python expression into tokens. Never throws: the last token is an `end` or an `error`. */
export function tokenize(source: string): Token[] {
  const tokenizer = new Tokenizer(source);
  tokenizer.scanCode(undefined);
  return tokenizer.tokens;
}

interface FString {
  readonly label: 'f-string' | 't-string';
  readonly quote: string;
  readonly raw: boolean;
  readonly start: number;
}

const MAX_BRACKETS = 200;
const OPERATOR = /\.\.\.|(?:\*\*|\/\/|<<|>>)=?|->|<>|[-+*/%&|^@<>=!:]=?|[!-~]/y;
const WORD = /[\w\x80-\uffff]*/y;
const IDENTIFIER = /^[\p{XID_Start}_]\p{XID_Continue}*/u;
const STRING_PREFIX = /^(?:[ubftr]|r[bft]|[bft]r)$/i;
const OPENERS: Readonly<Record<string, string>> = { ')': '(', ']': '[', '}': '{' };

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

function startsWord(code: number): boolean {
  return (code >= 97 && code <= 122) || (code >= 65 && code <= 90) || code === 95 || code >= 128;
}

/** The `scan` methods return false once the last token is out. */
class Tokenizer {
  readonly tokens: Token[] = [];
  private readonly brackets: number[] = [];
  private readonly source: string;
  private position = 0;

  constructor(source: string) {
    this.source = source;
  }

  /** Scans to the end of the source or, in a replacement field of `fstring`, to the `:` or `}` that ends its code. */
  scanCode(fstring: FString | undefined): boolean {
    const { source, brackets } = this;
    const depth = brackets.length;
    while (this.position < source.length) {
      const code = source.charCodeAt(this.position);
      if (code === 32 || code === 9 || code === 12) this.position++;
      else if (fstring && brackets.length === depth && (code === 58 || code === 125)) return true;
      else if (!this.scanToken(code, fstring)) return false;
    }
    const open = brackets.at(-1);
    if (open !== undefined) return this.fail(`'${source[open]}' was never closed`, open, source.length);
    this.emit('end', source.length);
    return false;
  }

  private scanToken(code: number, fstring: FString | undefined): boolean {
    const { source, position } = this;
    if (isDigit(code) || (code === 46 && isDigit(source.charCodeAt(position + 1)))) return this.scanNumber();
    if (startsWord(code)) return this.scanWord(fstring);
    const character = source.charAt(position);
    switch (character) {
      case '"':
      case "'":
        return this.scanString(position, fstring);
      case '(':
      case '[':
      case '{':
        return this.open();
      case ')':
      case ']':
      case '}':
        return this.close(character, fstring);
      case '\n':
      case '\r':
        return this.scanLineBreak();
      case '#':
        return this.skip(/[^\r\n]*/y);
      case '\\':
        if (/^\\(?:\r?\n|\r)$/.test(source.slice(position))) return this.fail('unexpected EOF while parsing');
        return this.skip(/\\(?:\r?\n|\r)/y) || this.fail('unexpected character after line continuation character');
      default:
        OPERATOR.lastIndex = position;
        return OPERATOR.test(source) ? this.emit('operator', OPERATOR.lastIndex) : this.failOnCharacter(position);
    }
  }

  private scanNumber(): boolean {
    const { source, position } = this;
    let end = position;
    while (isDigit(source.charCodeAt(end))) end++;
    const next = source.charCodeAt(end);
    const isPlainInteger = next !== 46 && !startsWord(next) && (end === position + 1 || source[position] !== '0');
    if (isPlainInteger) return this.emit('number', end);
    const scanned = scanNumber(source, position);
    return 'end' in scanned ? this.emit('number', scanned.end) : this.fail(scanned.problem);
  }

  private scanWord(fstring: FString | undefined): boolean {
    const { source, position, tokens } = this;
    WORD.lastIndex = position;
    WORD.test(source);
    const end = WORD.lastIndex;
    const word = source.slice(position, end);
    if ((source[end] === '"' || source[end] === "'") && STRING_PREFIX.test(word)) return this.scanString(end, fstring);
    const isAscii = !/\W/.test(word);
    const valid = isAscii ? word.length : (IDENTIFIER.exec(word)?.[0].length ?? 0);
    if (valid < word.length) return this.failOnCharacter(position + valid);
    this.position = end;
    const last = tokens.at(-1);
    if (last?.kind === 'operator' && last.text === '$') {
      tokens[tokens.length - 1] = { kind: 'variable', text: word, start: last.start, end };
    } else {
      const text = isAscii ? word : word.normalize('NFKC');
      tokens.push({ kind: KEYWORDS.has(word) ? 'keyword' : 'name', text, start: position, end });
    }
    return true;
  }

  private scanString(quoteAt: number, outer: FString | undefined): boolean {
    const { source, position } = this;
    const mark = source.charAt(quoteAt);
    const quote = source.startsWith(mark.repeat(3), quoteAt) ? mark.repeat(3) : mark;
    const prefix = source.slice(position, quoteAt).toLowerCase();
    let end = quoteAt + quote.length;
    if (prefix.includes('f') || prefix.includes('t')) {
      this.emit('fstring-start', end);
      const label = prefix.includes('f') ? 'f-string' : 't-string';
      return this.scanText({ label, quote, raw: prefix.includes('r'), start: position }, false);
    }
    let hasEscapedQuote = false;
    for (; end < source.length && !this.breaksString(quote, end); end++) {
      if (source[end] === mark && source.startsWith(quote, end)) return this.emit('string', end + quote.length);
      if (source[end] === '\\') {
        end += source.startsWith('\r\n', end + 1) ? 2 : 1;
        hasEscapedQuote ||= source[end] === mark;
      }
    }
    if (outer?.quote === quote) return this.fail(`${outer.label}: expecting '}'`);
    const hint = hasEscapedQuote && quote === mark ? '; perhaps you escaped the end quote?' : '';
    return this.fail(this.unterminated('string', quote, end) + hint, position, Math.min(end, source.length));
  }

  private breaksString(quote: string, index: number): boolean {
    return quote.length === 1 && (this.source[index] === '\n' || this.source[index] === '\r');
  }

  private unterminated(label: string, quote: string, end: number): string {
    const line = lineAt(this.source, Math.min(end, this.source.length - 1));
    return `unterminated ${quote.length === 3 ? 'triple-quoted ' : ''}${label} literal (detected at line ${line})`;
  }

  /** Scans the text and the fields of an f-string, or of a format specification up to its `}`. */
  private scanText(fstring: FString, inSpecification: boolean): boolean {
    const { source } = this;
    const { label, quote } = fstring;
    let end = this.position;
    while (end < source.length && !this.breaksString(quote, end)) {
      const character = source[end];
      const isBrace = character === '{' || character === '}';
      if (character === '\\') end = this.endOfEscape(end, fstring.raw);
      else if (isBrace && !inSpecification && source[end + 1] === character) end += 2;
      else if (!isBrace && !source.startsWith(quote, end)) end++;
      else {
        if (end > this.position) this.emit('fstring-text', end);
        if (character === '}') return inSpecification || this.fail(`${label}: single '}' is not allowed`);
        if (!isBrace) {
          return inSpecification ? this.fail(`${label}: expecting '}'`) : this.emit('fstring-end', end + quote.length);
        }
        if (!this.scanField(fstring)) return false;
        end = this.position;
      }
    }
    return this.fail(this.unterminated(label, quote, end), fstring.start, Math.min(end, source.length));
  }

  private endOfEscape(backslash: number, raw: boolean): number {
    const { source } = this;
    if (!raw && source.startsWith('N{', backslash + 1)) return source.indexOf('}', backslash) + 1 || source.length;
    return backslash + (source[backslash + 1] === '{' || source[backslash + 1] === '}' ? 1 : 2);
  }

  private scanField(fstring: FString): boolean {
    if (!this.open() || !this.scanCode(fstring)) return false;
    if (this.source[this.position] === ':') {
      this.emit('operator', this.position + 1);
      if (!this.scanText(fstring, true)) return false;
    }
    return this.close('}', fstring);
  }

  private open(): boolean {
    if (this.brackets.length >= MAX_BRACKETS) return this.fail('too many nested parentheses');
    this.brackets.push(this.position);
    return this.emit('operator', this.position + 1);
  }

  private close(closer: string, fstring: FString | undefined): boolean {
    const { source, position } = this;
    const open = this.brackets.pop();
    if (open === undefined) return this.fail(`unmatched '${closer}'`);
    if (source[open] === OPENERS[closer]) return this.emit('operator', position + 1);
    if (fstring && source[open] === '{') return this.fail(`${fstring.label}: unmatched '${closer}'`);
    const line = lineAt(source, open);
    const where = line === lineAt(source, position) ? '' : ` on line ${line}`;
    return this.fail(`closing parenthesis '${closer}' does not match opening parenthesis '${source[open]}'${where}`);
  }

  private scanLineBreak(): boolean {
    if (this.brackets.length === 0 && this.tokens.length > 0) this.emit('newline', this.position + 1);
    this.skip(/(?:[ \t\f]*(?:#[^\r\n]*)?[\r\n])*/y);
    if (this.brackets.length > 0) return true;
    const indent = /^[ \t]+(?![ \t#])/.exec(this.source.slice(this.position));
    return !indent || this.emit('indent', this.position + indent[0].length);
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    if (!pattern.test(this.source)) return false;
    this.position = pattern.lastIndex;
    return true;
  }

  private emit(kind: TokenKind, end: number): true {
    this.tokens.push({ kind, text: this.source.slice(this.position, end), start: this.position, end });
    this.position = end;
    return true;
  }

  private failOnCharacter(index: number): false {
    const code = this.source.codePointAt(index) ?? 0;
    const character = String.fromCodePoint(code);
    const label = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    const what = /[\p{C}\p{Z}]/u.test(character)
      ? `non-printable character ${label}`
      : `character '${character}' (${label})`;
    return this.fail(`invalid ${what}`, index, index + character.length);
  }

  private fail(message: string, start = this.position, end = start + 1): false {
    this.tokens.push({ kind: 'error', text: message, start, end });
    return false;
  }
}
