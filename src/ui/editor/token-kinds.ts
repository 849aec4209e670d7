import type { SemanticToken, SemanticType } from '../../language/protocol';

/** For each type of token, a kind that monaco-theme.ts gives a colour. */
export const TOKEN_KINDS: Record<SemanticType, string> = {
  header: 'header',
  setting: 'setting',
  config: 'setting',
  'test-name': 'definition',
  'keyword-name': 'definition',
  keyword: 'call',
  control: 'keyword',
  variable: 'variable',
  argument: 'text',
  condition: 'text',
  name: 'text',
  option: 'text',
  documentation: 'documentation',
  comment: 'comment',
  continuation: 'delimiter',
  pipe: 'delimiter',
  error: 'invalid',
  'bdd-prefix': 'keyword',
  namespace: 'type',
  'embedded-argument': 'embedded',
  parameter: 'parameter',
  'python-keyword': 'keyword',
  string: 'string',
  number: 'number',
  operator: 'delimiter',
};

export const TOKEN_LEGEND = [...new Set(Object.values(TOKEN_KINDS))];

/** Monaco takes five numbers a token: its line and column relative to the last one, length, kind and modifiers. */
export function encodeTokens(tokens: readonly SemanticToken[]): Uint32Array {
  const data = new Uint32Array(tokens.length * 5);
  let last = { line: 1, column: 1 };
  for (const [index, token] of tokens.entries()) {
    const { line, column, length, type } = token;
    const start = column - (line === last.line ? last.column : 1);
    data.set([line - last.line, start, length, TOKEN_LEGEND.indexOf(TOKEN_KINDS[type])], index * 5);
    last = token;
  }
  return data;
}
