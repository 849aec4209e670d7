import { expect, test } from 'vitest';
import { changeTags, formatTagPattern, matchesTagPattern, normalizeTags } from './tags';

test('tags are sorted and keep their first spelling', () => {
  expect(normalizeTags(['b', 'My Tag', '', 'NONE', 'my_tag', 'A'])).toEqual(['A', 'b', 'My Tag']);
});

test.each([
  ['SM?KE', true],
  ['smokeANDfast', true],
  ['smoke & slow', false],
  ['slowORfast', true],
  ['smokeNOTfast', false],
  ['NOTslow', true],
  ['slowANDsmokeORfastNOTother', true],
  ['smoke and fast', false],
])('%s on smoke and fast is %s', (pattern, matches) => {
  expect(matchesTagPattern(['smoke', 'Fast'], pattern)).toBe(matches);
});

test('a hyphen removes by pattern', () => {
  expect(changeTags(['draft-1', 'smoke'], ['new', '-draft-*'])).toEqual(['new', 'smoke']);
});

test('patterns are shown with spaces around their operators', () => {
  expect(formatTagPattern('NOTa&b OR c')).toBe('NOT a AND b OR c');
});
