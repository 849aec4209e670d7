export type TokenType =
  // Layout.
  | 'separator'
  | 'line-end'
  | 'continuation'
  | 'comment'
  // Cells.
  | 'config'
  | 'header'
  | 'setting'
  | 'test-name'
  | 'keyword-name'
  | 'keyword'
  | 'assign'
  | 'argument'
  | 'condition'
  | 'documentation'
  /** The name of what is imported, of its alias, or of a piece of metadata. */
  | 'name'
  /** `FOR`, `IN RANGE`, `END`, `AS` and the like. */
  | 'control'
  /** `limit=10` and the like. */
  | 'option'
  | 'error';

/** A piece of one line, exactly as written. An empty cell is a token with no text. */
export interface Token {
  /** The parser settles it, once it has seen the cell's surroundings. */
  type: TokenType;
  readonly text: string;
  /** From 1. */
  readonly line: number;
  /** From 0, in UTF-16 units. */
  readonly column: number;
  /** From the start of the text, in UTF-16 units. */
  readonly offset: number;
}

export function textsOf(tokens: readonly Token[]): string[] {
  return tokens.map((token) => token.text);
}

/** The cells of one logical line: a row and its `...` continuations. */
export type Row = readonly [Token, ...Token[]];

export function isRow(cells: Token[]): cells is [Token, ...Token[]] {
  return cells.length > 0;
}

export function setType(tokens: readonly Token[], type: TokenType): void {
  for (const token of tokens) token.type = type;
}
