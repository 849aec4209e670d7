import { expect, test } from 'vitest';
import { matchesGlob, matchesName } from './glob';

test.each([
  ['a*c', 'abbc', true],
  ['a*c', 'abcd', false],
  ['*', 'two\nlines', true],
  ['a?', 'a😀', true],
  ['*a*b*', 'xbxa', false],
  ['*ab*b', 'ab', false],
  ['*a*1', 'xa1', true],
  ['[a-c]', 'b', true],
  ['[!a-c]', 'b', false],
  ['[]]', ']', true],
  ['[*]', 'x', false],
  ['[c-a]', 'b', false],
  ['[!]', '[!]', true],
  ['[unclosed', '[unclosed', true],
  ['a.b(c)', 'a.b(c)', true],
  ['a.b', 'axb', false],
  ['A', 'a', false],
  ['*?', '😀', true],
  ['*??', '😀', false],
  ['*[😀]x*', 'a😀😀x', true],
  ['a*a', 'a', false],
  ['*a[bc]*d', 'axacd', true],
  ['', '', true],
])('%j against %j is %s', (pattern, text, matches) => {
  expect(matchesGlob(text, pattern)).toBe(matches);
});

test('many stars do not backtrack without end', () => {
  expect(matchesGlob('a'.repeat(5000), `${'*a'.repeat(40)}*b`)).toBe(false);
});

test('names match whatever their case, spaces and underscores', () => {
  expect(matchesName('Straße Test', 'STRASSE_t*')).toBe(true);
  expect(matchesName('Other', 'test*')).toBe(false);
});

test('a pattern can be of any length', () => {
  const text = 'a'.repeat(100_000);
  expect(
    [text, '?'.repeat(100_000), '*a'.repeat(50_000), `${text}?`].map((pattern) => matchesGlob(text, pattern)),
  ).toEqual([true, true, true, false]);
});
