import { expect, it } from 'vitest';
import { tokenize } from './tokenize';
import { textsOf } from './tokens';

it.each([
  ['a b  c\td \t e  ', [['a b', 'c', 'd', 'e']]],
  ['a\u00a0\u3000b\u00a0c', [['a', 'b\u00a0c']]],
  ['  a\n b', [['', 'a'], [' b']]],
  ['a\r\nb\rc\u2028d', [['a'], ['b'], ['c'], ['d']]],
  [
    'a  b#c  # d  e\n # f\n  \\#g',
    [
      ['a', 'b#c'],
      ['', '\\#g'],
    ],
  ],
  ['a\n\n# c\n  ...  b  ...\n...\n ...  # d', [['a', 'b', '...', '', '']]],
  ['| a | b  c |   | d|e | |', [['a', 'b  c', '', 'd|e']]],
  ['| | a\n| | ... | | b |\n|', [['', 'a', '', 'b']]],
  ['| a \\| b | # c | d', [['a \\| b']]],
  ['|a | b', [['|a | b']]],
])('finds the cells of %j', (text, rows) => expect(tokenize(text).rows.map(textsOf)).toEqual(rows));

it('gives exact positions', () => {
  const { tokens } = tokenize('😀  b \r\n| ... | #c');
  expect(tokens.map(({ type, text, line, column, offset }) => [type, text, line, column, offset])).toEqual([
    ['argument', '😀', 1, 0, 0],
    ['separator', '  ', 1, 2, 2],
    ['argument', 'b', 1, 4, 4],
    ['separator', ' ', 1, 5, 5],
    ['line-end', '\r\n', 1, 6, 6],
    ['separator', '| ', 2, 0, 8],
    ['continuation', '...', 2, 2, 10],
    ['separator', ' | ', 2, 5, 13],
    ['comment', '#c', 2, 8, 16],
  ]);
});

it('can leave the blanks out, and keeps the pipes', () => {
  expect(textsOf(tokenize('a  b \r\n| ... | #c', { omitsBlanks: true }).tokens)).toEqual([
    'a',
    'b',
    '| ',
    '...',
    ' | ',
    '#c',
  ]);
});
