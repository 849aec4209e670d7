import type { PyError } from '../../values/errors';
import { lineAt, syntaxError } from '../errors';
import type { Token } from './tokens';
import type { Expression } from './tree';

/** The rules that the parts of the parser call back into. */
export interface Grammar {
  readonly cursor: Cursor;
  /** The names that walruses have assigned in the functions being parsed. */
  readonly assigned: string[];
  expression(): Expression;
  /** An expression that may be starred or a walrus. */
  item(): Expression;
  /** Operators that bind tighter than a conditional. */
  disjunction(): Expression;
  /** Operators that bind tighter than a comparison. */
  arithmetic(): Expression;
  isAtOperand(): boolean;
}

/** The parser's place in the tokens, and the errors that belong there. */
export class Cursor {
  readonly source: string;
  token: Token;
  /** The text of the current token when it is an operator or a keyword, and otherwise empty. */
  symbol = '';
  /** Brackets open before the current token. */
  depth = 0;
  private readonly tokens: readonly Token[];
  private readonly last: Token;
  private index = -1;

  constructor(source: string, tokens: readonly Token[]) {
    this.source = source;
    this.tokens = tokens;
    this.last = tokens[tokens.length - 1] ?? { kind: 'end', text: '', start: 0, end: 0 };
    this.token = this.last;
    this.advance();
  }

  /** Moves on, and returns the token that was current. */
  advance(): Token {
    const passed = this.token;
    const token = this.tokens[++this.index] ?? this.last;
    this.token = token;
    this.symbol = token.kind === 'operator' || token.kind === 'keyword' ? token.text : '';
    return passed;
  }

  peek(distance = 1): Token {
    return this.tokens[this.index + distance] ?? this.last;
  }

  at(symbol: string): boolean {
    return this.symbol === symbol;
  }

  accept(symbol: string): boolean {
    if (this.symbol !== symbol) return false;
    this.advance();
    return true;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.invalid();
  }

  open(): void {
    this.advance();
    this.depth++;
  }

  close(symbol: string): void {
    this.expect(symbol);
    this.depth--;
  }

  /** Whether `rule` matches here. Only for wording an error: the place in the tokens is lost. */
  matches(rule: () => unknown): boolean {
    try {
      rule();
      return true;
    } catch (error) {
      if (isUnexplained(error)) return false;
      throw error;
    }
  }

  /** Runs `rule`, and gives `problem` as the cause of a failure that has no better one. */
  explaining<Result>(problem: string, rule: () => Result): Result {
    try {
      return rule();
    } catch (error) {
      throw isUnexplained(error) ? this.error(problem) : error;
    }
  }

  invalid(token = this.token): PyError {
    if (token.kind === 'indent') return syntaxError('unexpected indent', this.source, token.start, 'IndentationError');
    return this.error('invalid syntax', token);
  }

  /** As in Python, a fault that the tokenizer finds further on is reported in preference to the parser's own. */
  error(problem: string, token = this.token): PyError {
    const { last, source } = this;
    if (this.token.kind === 'error' && (token === this.token || problem.startsWith('invalid syntax'))) {
      return syntaxError(last.text, source, last.start);
    }
    if (last.kind !== 'error' || last.text.includes('-string')) return syntaxError(problem, source, token.start);
    const isPlain = problem === 'invalid syntax';
    const isUnclosed = last.text.endsWith('never closed');
    const prevails = isUnclosed
      ? isPlain && lineAt(source, token.start) > lineAt(source, last.start)
      : !last.text.startsWith('unexpected');
    return prevails ? syntaxError(last.text, source, last.start) : syntaxError(problem, source, token.start);
  }
}

function isUnexplained(error: unknown): boolean {
  return error instanceof Error && error.message.startsWith('invalid syntax (');
}
