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
