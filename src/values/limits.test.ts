import { expect, test } from 'vitest';
import { getAttribute } from './attributes';
import { call } from './call';
import { equals } from './compare';
import { PyRange } from './containers/range';
import { deepCopy } from './copy';
import { format } from './formatting/format';
import { toList } from './iterate';
import { round, toInt } from './numbers/numbers';
import { binary } from './operators';
import { compilePattern } from './regex/pattern';
import { repr } from './repr';
import { builtinType } from './types';

const HUGE = 10n ** 10n;
const BITS = 'The integer would exceed the limit of 10,000,000 bits.';
const TEXT = 'The string would exceed the limit of 200,000,000 characters.';
const ITEMS = 'The collection would exceed the limit of 10,000,000 items.';

function nested(depth) {
  let list = [];
  for (let level = 0; level < depth; level++) list = [list];
  return list;
}

test.each([
  ['a power', () => binary('**', 10n, HUGE), BITS],
  ['a shift', () => binary('<<', 1n, HUGE), BITS],
  ['a repeated string', () => binary('*', 'x', HUGE), TEXT],
  ['a repeated list', () => binary('*', [0n], HUGE), ITEMS],
  ['a listed range', () => toList(new PyRange(0n, 10n ** 12n)), ITEMS],
  ['zeroed bytes', () => call(builtinType('bytes'), [HUGE]), TEXT],
  ['a width', () => format(1n, `${HUGE}`), TEXT],
  ['a precision', () => binary('%', `%.${HUGE}f`, 1), TEXT],
  ['padding', () => call(getAttribute('x', 'center'), [HUGE]), TEXT],
  ['digits to read', () => toInt('1'.repeat(4301)), 'value has 4301 digits'],
  ['digits to write', () => repr(10n ** 4300n), 'Exceeds the limit (4300 digits)'],
  ['nesting to show', () => repr(nested(100_000)), 'while getting the repr of an object'],
  ['nesting to copy', () => deepCopy(nested(100_000)), 'while copying an object'],
  ['nesting to compare', () => equals(nested(100_000), nested(100_000)), 'in comparison'],
  ['nested groups', () => compilePattern('('.repeat(100_000)), 'in a regular expression'],
])('refuses too much in %s', (_, attempt, message) => {
  expect(attempt).toThrow(message);
});

test('allows huge operands when the result is small', () => {
  expect(binary('**', -1n, HUGE + 1n)).toBe(-1n);
  expect(binary('<<', 0n, HUGE)).toBe(0n);
  expect(binary('*', '', HUGE)).toBe('');
  expect(round(5n, -HUGE)).toBe(0n);
  expect(new PyRange(0n, HUGE, 2n).contains(HUGE - 2n)).toBe(true);
});
