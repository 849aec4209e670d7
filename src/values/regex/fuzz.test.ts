import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findFaults, jumbleOf, samplesOf } from '../../testing/fuzzing';
import { Declined } from '../declined';
import { PyError } from '../errors';
import { compilePattern } from './pattern';

const PIECES = [
  ...'( ( ) ) ) (?: (?P<n> (?P<rest> (?P=n) (?= (?! (?<= (?<! (?> (?# (?(1) (?i) (?x) (?a) (?s: (?-i: () (a)'.split(
    ' ',
  ),
  ...'[ [^ ] [a-z] - && ^ $ . | * + ? { } {2} {,3} {2,1} {99999999999} a é 😀 # /'.split(' '),
  ...String.raw`\ \1 \2 \0 \400 \b \B \A \Z \d \W \s \x4 \u00e9 \U00110000 \N{ \g<n> \g<1> \g< \k \p \-`.split(' '),
  ...[' ', '\n', '\ud800'],
];
const TEXT = 'aa é😀\n-1';

test('any pattern and replacement are translated, declined, or refused as Python would', async () => {
  const cases = fc.tuple(jumbleOf(PIECES, 6), jumbleOf(PIECES, 2), fc.constantFrom(0, 0, 2, 8, 16, 64, 256, 258));
  const use = ([source, replacement, flags]) => {
    const pattern = compilePattern(source, flags);
    pattern.fullmatch(TEXT);
    return pattern.replace(TEXT, replacement).map(String);
  };
  expect(await findFaults(samplesOf(cases, 2000), use, [PyError, Declined])).toEqual([]);
});
