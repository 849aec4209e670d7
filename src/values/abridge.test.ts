import { expect, test } from 'vitest';
import { abridge } from './abridge';
import { PyBytes } from './bytes';
import { PyDict } from './containers/dict';
import { PyTuple } from './containers/tuple';
import { repr } from './repr';

test('the wanted start is exact at every length', () => {
  const list = [new PyTuple([1n]), new PyDict([['a', ['b', 'b', 0, -0]]]), [], null, null];
  list.push(list, 'end');
  const whole = repr(list);
  expect(whole).toBe("[(1,), {'a': ['b', 'b', 0.0, -0.0]}, [], None, None, [...], 'end']");
  for (let length = 0; length <= whole.length; length++) {
    expect(abridge(list, length).slice(0, length)).toBe(whole.slice(0, length));
  }
});

test('the rest is not made', () => {
  let list = ['x'];
  for (let level = 0; level < 50; level++) list = [list, list];
  expect(abridge(list, 200).length).toBeLessThan(1000);
});

test('other values, and those that cannot be shown, stay as they are', () => {
  for (const value of ['text', PyBytes.fromLatin1('a'), [10n ** 5000n]]) expect(abridge(value, 1)).toBe(value);
});
