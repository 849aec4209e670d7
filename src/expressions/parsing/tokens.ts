export type TokenKind =
  | 'name'
  | 'keyword'
  /** Robot Framework's `$name`. The text is the name alone. */
  | 'variable'
  | 'number'
  | 'string'
  /** The prefix and the opening quote of an f-string or a t-string. */
  | 'fstring-start'
  | 'fstring-text'
  | 'fstring-end'
  | 'operator'
  | 'newline'
  | 'indent'
  /** Always the last token. The text is Python's message. */
  | 'error'
  | 'end';

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  /** Offsets in UTF-16 code units. */
  readonly start: number;
  readonly end: number;
}

export const KEYWORDS: ReadonlySet<string> = new Set(
  `False None True and as assert async await break class continue def del elif else except finally for from global if
  import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/),
);
