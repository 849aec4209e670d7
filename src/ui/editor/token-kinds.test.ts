import { expect, test } from 'vitest';
import { encodeTokens, TOKEN_LEGEND } from './token-kinds';

test('each token is placed relative to the one before it', () => {
  const [call, variable] = ['call', 'variable'].map((kind) => TOKEN_LEGEND.indexOf(kind));
  const data = encodeTokens([
    { line: 1, column: 5, length: 3, type: 'keyword' },
    { line: 1, column: 12, length: 4, type: 'variable' },
    { line: 4, column: 3, length: 2, type: 'keyword' },
  ]);
  expect([...data]).toEqual([0, 4, 3, call, 0, 0, 7, 4, variable, 0, 3, 2, 2, call, 0]);
});
