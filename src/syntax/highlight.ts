/** What an editor needs to colour a file. */
import type { Token, TokenType } from './tokens';
import type { SourceFile } from './tree';
import { findVariables } from './variables';

export type HighlightType = Exclude<TokenType, 'separator' | 'line-end' | 'assign'> | 'variable' | 'pipe';

/** Never empty, and never past the end of its line. */
export interface Highlight {
  readonly type: HighlightType;
  /** From 0, in UTF-16 units. */
  readonly column: number;
  readonly length: number;
}

const WITHOUT_VARIABLES = new Set<TokenType>([
  'comment',
  'continuation',
  'config',
  'header',
  'setting',
  'control',
  'error',
]);

/** The coloured stretches of each line, in order. The first line is at index 0, and blank space is left out. */
export function highlightLines({ tokens }: SourceFile): Highlight[][] {
  const lines = Array.from({ length: tokens.at(-1)?.line ?? 0 }, (): Highlight[] => []);
  for (const token of tokens) highlightToken(token, lines[token.line - 1] ?? []);
  return lines;
}

function highlightToken({ type, text, column }: Token, line: Highlight[]): void {
  const add = (shown: HighlightType, start: number, end: number): void => {
    if (start < end) line.push({ type: shown, column: column + start, length: end - start });
  };
  if (type === 'line-end') return;
  if (type === 'separator') {
    const pipe = text.indexOf('|');
    if (pipe >= 0) add('pipe', pipe, pipe + 1);
    return;
  }
  const plain = type === 'assign' ? 'argument' : type;
  let done = 0;
  for (const { start, end } of WITHOUT_VARIABLES.has(type) ? [] : findVariables(text)) {
    add(plain, done, start);
    add('variable', start, end);
    done = end;
  }
  add(plain, done, text.length);
}
