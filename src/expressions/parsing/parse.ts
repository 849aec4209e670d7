import type { BinaryOperator } from '../../values/value';
import { VARIABLE_PREFIX } from '../errors';
import { Cursor, type Grammar } from './cursor';
import { parseBraces, parseList, parseParenthesized } from './parse-displays';
import { parseLambda } from './parse-lambda';
import { parseNumber } from './parse-number';
import { parseStrings } from './parse-strings';
import { parseCall, parseSubscript } from './parse-trailers';
import type { Token } from './tokens';
import { type Comparison, type ComparisonLink, type Expression, syntaxName } from './tree';

/** Parses as Python's `eval` does, and throws its `SyntaxError`s. A `$name` becomes a name with a prefix. */
export function parse(source: string, tokens: readonly Token[]): Expression {
  return new Parser(new Cursor(source, tokens)).input();
}

const LEVELS: readonly (readonly BinaryOperator[])[] = [
  ['|'],
  ['^'],
  ['&'],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '//', '%', '@'],
];
const BINARY = new Map<string, { operator: BinaryOperator; level: number }>(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, { operator, level }])),
);
const COMPARISONS = new Map<string, Comparison>(
  (['==', '!=', '<', '<=', '>', '>=', 'in', 'is'] as const).map((operator) => [operator, operator]),
);
const CONSTANTS = new Map<string, Expression>([
  ['None', { kind: 'constant', value: null }],
  ['True', { kind: 'constant', value: true }],
  ['False', { kind: 'constant', value: false }],
  ['...', { kind: 'ellipsis' }],
]);
const OPERAND_KINDS = new Set(['name', 'variable', 'number', 'string', 'fstring-start']);
const OPERAND_SYMBOLS = new Set([...CONSTANTS.keys(), '(', '[', '{', '+', '-', '~', 'not', 'lambda', 'await']);
const SOFT_KEYWORDS = new Set(['match', 'case', 'type', '_']);
const MISSING_ELSE = "expected 'else' after 'if' expression";

class Parser implements Grammar {
  readonly cursor: Cursor;
  readonly assigned: string[] = [];

  constructor(cursor: Cursor) {
    this.cursor = cursor;
  }

  input(): Expression {
    const { cursor } = this;
    let node = this.expression();
    if (cursor.at(',')) {
      const items = [node];
      while (cursor.accept(',') && this.isAtOperand()) items.push(this.expression());
      node = { kind: 'tuple', items };
    }
    while (cursor.token.kind === 'newline') cursor.advance();
    if (cursor.token.kind !== 'end') throw cursor.invalid();
    return node;
  }

  item(): Expression {
    const { cursor } = this;
    if (cursor.accept('*')) return { kind: 'starred', value: this.arithmetic() };
    const node = this.expression();
    if (cursor.at('=')) this.rejectAssignment(node);
    if (!cursor.accept(':=')) return node;
    const value = this.expression();
    if (node.kind !== 'name') throw cursor.error(`cannot use assignment expressions with ${syntaxName(node)}`);
    this.assigned.push(node.name);
    return { kind: 'walrus', name: node.name, value };
  }

  expression(): Expression {
    const { cursor } = this;
    if (cursor.at('lambda')) return parseLambda(this);
    const first = cursor.token;
    const body = this.disjunction();
    if (cursor.token.kind !== 'end' && this.isAtOperand()) this.rejectAdjoining(first, body);
    if (!cursor.accept('if')) return body;
    const test = this.isAtOperand() ? cursor.explaining(MISSING_ELSE, () => this.disjunction()) : this.disjunction();
    if (cursor.at(':')) throw cursor.invalid();
    if (!cursor.accept('else')) throw cursor.error(MISSING_ELSE);
    if (!this.isAtOperand()) throw cursor.error("expected expression after 'else', but statement is given");
    return { kind: 'conditional', test, body, otherwise: this.expression() };
  }

  disjunction(): Expression {
    const first = this.conjunction();
    if (!this.cursor.at('or')) return first;
    const operands = [first];
    while (this.cursor.accept('or')) operands.push(this.conjunction());
    return { kind: 'or', operands };
  }

  arithmetic(lowest = 0): Expression {
    const { cursor } = this;
    let left = this.factor();
    for (let next = BINARY.get(cursor.symbol); next && next.level >= lowest; next = BINARY.get(cursor.symbol)) {
      cursor.advance();
      if (next.level >= 4) this.rejectNot();
      left = { kind: 'binary', operator: next.operator, left, right: this.arithmetic(next.level + 1) };
    }
    return left;
  }

  private conjunction(): Expression {
    const first = this.inversion();
    if (!this.cursor.at('and')) return first;
    const operands = [first];
    while (this.cursor.accept('and')) operands.push(this.inversion());
    return { kind: 'and', operands };
  }

  private inversion(): Expression {
    if (this.cursor.accept('not')) return { kind: 'unary', operator: 'not', operand: this.inversion() };
    const first = this.arithmetic();
    let operator = this.comparisonOperator();
    if (!operator) return first;
    const rest: ComparisonLink[] = [];
    for (; operator; operator = this.comparisonOperator()) rest.push({ operator, operand: this.arithmetic() });
    return { kind: 'comparison', first, rest };
  }

  private comparisonOperator(): Comparison | undefined {
    const { cursor } = this;
    const isNotIn = cursor.at('not') && cursor.peek().kind === 'keyword' && cursor.peek().text === 'in';
    if (isNotIn) cursor.advance();
    const operator = COMPARISONS.get(cursor.symbol);
    if (!operator) return undefined;
    cursor.advance();
    if (isNotIn) return 'not in';
    return operator === 'is' && cursor.accept('not') ? 'is not' : operator;
  }

  private factor(): Expression {
    const { cursor } = this;
    const operator = cursor.symbol;
    if (operator === '-' || operator === '+' || operator === '~') {
      cursor.advance();
      this.rejectNot();
      return { kind: 'unary', operator, operand: this.factor() };
    }
    if (cursor.accept('await')) {
      this.primary();
      throw cursor.error("'await' outside function");
    }
    const left = this.primary();
    return cursor.accept('**') ? { kind: 'binary', operator: '**', left, right: this.factor() } : left;
  }

  private primary(): Expression {
    const { cursor } = this;
    let node = this.atom();
    for (;;) {
      if (cursor.at('(')) node = parseCall(this, node);
      else if (cursor.at('[')) node = parseSubscript(this, node);
      else if (cursor.accept('.')) node = { kind: 'attribute', owner: node, name: this.name() };
      else return node;
    }
  }

  private atom(): Expression {
    const { cursor } = this;
    const { kind } = cursor.token;
    if (kind === 'number') return parseNumber(cursor);
    if (kind === 'string' || kind === 'fstring-start') return parseStrings(this);
    if (cursor.symbol === '') return { kind: 'name', name: this.name() };
    if (cursor.at('(')) return parseParenthesized(this);
    if (cursor.at('[')) return parseList(this);
    if (cursor.at('{')) return parseBraces(this);
    const constant = CONSTANTS.get(cursor.symbol);
    if (!constant) throw cursor.invalid();
    cursor.advance();
    return constant;
  }

  private name(): string {
    const { kind, text } = this.cursor.token;
    if (kind !== 'name' && kind !== 'variable') throw this.cursor.invalid();
    this.cursor.advance();
    return kind === 'name' ? text : VARIABLE_PREFIX + text;
  }

  isAtOperand(): boolean {
    return OPERAND_KINDS.has(this.cursor.token.kind) || OPERAND_SYMBOLS.has(this.cursor.symbol);
  }

  private rejectNot(): void {
    if (!this.cursor.accept('not')) return;
    throw this.isAtOperand()
      ? this.cursor.error("'not' after an operator must be parenthesized")
      : this.cursor.invalid();
  }

  /** Words the error for an operand that follows `node` with no operator between them. */
  private rejectAdjoining(first: Token, node: Expression): never {
    const { cursor } = this;
    const offending = cursor.token;
    const isInBrackets = cursor.depth > 0;
    const isAlone = cursor.peek(-1) === first;
    const follows = cursor.matches(() => (node.kind === 'name' ? this.expression() : this.disjunction()));
    const isExpression = follows || OPERAND_KINDS.has(offending.kind) || CONSTANTS.has(offending.text);
    if (!isExpression) throw cursor.invalid(offending);
    if (node.kind === 'name' && (node.name === 'print' || node.name === 'exec')) {
      throw cursor.error(`Missing parentheses in call to '${node.name}'. Did you mean ${node.name}(...)?`);
    }
    if (first.kind === 'string' && isAlone && this.reachesString()) {
      throw cursor.error('invalid syntax. Is this intended to be part of the string?', offending);
    }
    const isExempt =
      first.kind === 'name' && (SOFT_KEYWORDS.has(first.text) || (isAlone && offending.kind === 'string'));
    if (isExempt || !isInBrackets) throw cursor.invalid(offending);
    throw cursor.error('invalid syntax. Perhaps you forgot a comma?', first);
  }

  /** Whether only further operands lie between here and a string. */
  private reachesString(): boolean {
    const { cursor } = this;
    while (cursor.token.kind !== 'string') {
      if (!this.isAtOperand() || !cursor.matches(() => this.disjunction())) return false;
    }
    return true;
  }

  /** Words the error for `=` where a comparison or a walrus was meant. */
  private rejectAssignment(target: Expression): never {
    const { cursor } = this;
    const sign = cursor.advance();
    if (!cursor.matches(() => this.arithmetic()) || cursor.at('=') || cursor.at(':=')) throw cursor.invalid(sign);
    if (target.kind === 'name') throw cursor.error("invalid syntax. Maybe you meant '==' or ':=' instead of '='?");
    const name = syntaxName(target);
    const isOperand = !['comparison', 'and', 'or', 'conditional', 'lambda'].includes(target.kind);
    if (!isOperand || ['list', 'tuple', 'generator expression', 'True', 'False', 'None'].includes(name)) {
      throw cursor.invalid(sign);
    }
    throw cursor.error(`cannot assign to ${name} here. Maybe you meant '==' instead of '='?`);
  }
}
