import { expect, it } from 'vitest';
import { normalizeName } from './normalize';
import { findSimilar, withSuggestions } from './similar';

it('lists the closest first, and ties in reverse order', () => {
  expect(findSimilar('abcd', ['abxy', 'abcx', 'abcde', 'abcy', 'zzzz'])).toEqual(['abcde', 'abcy', 'abcx']);
});

it('asks more of a longer name', () => {
  expect(findSimilar('abc', ['abx'])).toEqual(['abx']);
  expect(findSimilar('aaabbbccc', ['aaabbbxxx'])).toEqual([]);
});

it('gives every spelling of a normalised match', () => {
  expect(findSimilar('logmany', ['log_many', 'Log Many', 'Fail'], { normalize: normalizeName })).toEqual([
    'Log Many',
    'log_many',
  ]);
});

it('keeps to the limit, and finds nothing for no name', () => {
  expect(findSimilar('name', ['name1', 'name2', 'name3'], { limit: 2 })).toEqual(['name3', 'name2']);
  expect(findSimilar('', [''])).toEqual([]);
});

it('adds suggestions to a message', () => {
  expect(withSuggestions('No.', ['a', 'b'])).toBe('No. Did you mean:\n    a\n    b');
  expect(withSuggestions('No.', [])).toBe('No.');
});
