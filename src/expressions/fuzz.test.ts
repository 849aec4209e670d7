import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findFaults, jumbleOf, mutationsOf, samplesOf } from '../testing/fuzzing';
import { Declined } from '../values/declined';
import { generateExpressions } from './fixtures/generate';
import { outcome, testScope } from './fixtures/scope';

const PIECES = [
  ...'( ) [ ] { } , : . = := * ** - ~ / // % < == ! \\ \' " """ f" rb\' # $a $ x 0 1 1e999 0x 1_ 1j ... @ ; \\N{ \\U'.split(
    ' ',
  ),
  ...[' if ', ' else ', ' for ', ' in ', ' not ', 'lambda ', ' ', '\n', '\0', '😀', '\ud800', 'None', '!r', '{x:'],
];
const ODD_VALUES = [
  ...['None', "''", "'x'", '-1', '10**30', '-10**30', '10**400', '1.5', "float('nan')", "float('inf')"],
  ...['[]', '[None]', '{}', '()', "b'\\xff'", "'\\ud800'", 'len', '$a'],
];
const shownBy = (source: string) => [outcome(source, { ...testScope(), variable: () => [1n, 'b'] })];

test('any text is evaluated, declined, or refused as Python would', async () => {
  const sources = fc.oneof(jumbleOf(PIECES), mutationsOf(generateExpressions(1, 200), PIECES));
  expect(await findFaults(samplesOf(sources, 1000), shownBy, [Declined])).toEqual([]);
});

test('so is a sound expression with an odd value in the place of a literal', async () => {
  const sources = fc
    .tuple(fc.constantFrom(...generateExpressions(2, 1000)), fc.nat(), fc.constantFrom(...ODD_VALUES))
    .map(([source, place, value]) => {
      const literals = [...source.matchAll(/'[^']*'|\b\d+(\.\d+)?\b/g)];
      const { index = 0, 0: literal = '' } = literals[place % literals.length] ?? {};
      return `${source.slice(0, index)}(${value})${source.slice(index + literal.length)}`;
    });
  expect(await findFaults(samplesOf(sources, 1000), shownBy, [Declined])).toEqual([]);
});
