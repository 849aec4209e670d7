import { expect, test } from 'vitest';
import { PyBytes } from './bytes';
import { DotDict, PyDict } from './containers/dict';
import { PyTuple } from './containers/tuple';
import { PyError } from './errors';
import { describePyError, isListLike, isRobotTruthy, prettyRepr, robotTypeName, safeStr } from './robot-view';
import { Secret } from './secret';

test('names types in words', () => {
  const names = ['', 1n, 1, true, null, new PyDict(), new DotDict()].map((value) => robotTypeName(value));
  expect(names).toEqual(['string', 'integer', 'float', 'boolean', 'None', 'dictionary', 'DotDict']);
  expect(robotTypeName([], { capitalize: true })).toBe('List');
});

test('shows any value as composed text', () => {
  expect(safeStr('a\u0308')).toBe('ä');
  expect(safeStr(PyBytes.fromLatin1('\xe4'))).toBe('ä');
  expect(safeStr(10n ** 5000n)).toMatch(/^<Unrepresentable object int\. Error: ValueError: Exceeds/);
});

test('never shows a secret', () => {
  const secret = new Secret('hunter2');
  expect(safeStr(secret)).toBe('<secret>');
  expect(prettyRepr([secret])).toBe('[Secret(value=<secret>)]');
  expect(JSON.stringify(secret)).not.toContain('hunter2');
});

test('breaks only the containers that do not fit', () => {
  const dict = new PyDict([
    ['z', ['first item', 'second item']],
    ['a', new PyTuple([1n])],
  ]);
  expect(prettyRepr(dict)).toBe("{'z': ['first item', 'second item'], 'a': (1,)}");
  expect(prettyRepr(dict, 30)).toBe("{'z': ['first item',\n       'second item'],\n 'a': (1,)}");
});

test('describes errors without generic class names', () => {
  const errors = [new PyError('RuntimeError', 'x'), new PyError('KeyError', 'x'), new PyError('RuntimeError')];
  expect(errors.map(describePyError)).toEqual(['x', 'KeyError: x', 'RuntimeError']);
});

test('tells lists from text, and false words from true ones', () => {
  expect([[], new PyDict(), 'ab', PyBytes.fromLatin1('ab')].map(isListLike)).toEqual([true, true, false, false]);
  expect(['No', 'off', '', 0n, 'maybe', ' '].map(isRobotTruthy)).toEqual([false, false, false, false, true, true]);
});
