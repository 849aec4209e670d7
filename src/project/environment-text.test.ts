import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatEnvironment, parseEnvironment } from './environment-text';

test('reads lines from a shell or a .env file', () => {
  expect(parseEnvironment('A=1\r\n\n# note\nexport B = "x y"\nC=\nD=a=b')).toEqual([
    ['A', '1'],
    ['B', 'x y'],
    ['C', ''],
    ['D', 'a=b'],
  ]);
});

test('names a bad line', () => {
  expect(() => parseEnvironment('A=1\nB')).toThrow('Line 2 is not NAME=value.');
});

test('any value of one line survives formatting', () => {
  const value = fc.string({ unit: fc.constantFrom(...' "\'a=#') });
  const survives = fc.property(value, (text) => {
    expect(parseEnvironment(formatEnvironment([['A', text]]))).toEqual([['A', text]]);
  });
  fc.assert(survives, { seed: 1, numRuns: 500 });
});
