import { expect, test } from 'vitest';
import { deepCopy, shallowCopy } from './copy';
import { PyDict } from './dict';
import { repr } from './repr';
import { PyTuple } from './tuple';

test('treats equal numbers as one key and keeps the first', () => {
  expect(repr(new PyDict([1, 1n, true, '1'].map((key, index) => [key, BigInt(index)])))).toBe("{1.0: 2, '1': 3}");
});

test('keeps apart keys that only look alike', () => {
  const keys = [new PyTuple(['a', 'b']), new PyTuple(["a,1'b"]), new PyTuple(), '\0:()', null, 'null'];
  expect(new PyDict(keys.map((key) => [key, null])).size).toBe(keys.length);
});

test('refuses a key that can change', () => {
  expect(() => new PyDict().set(new PyTuple([[]]), 1n)).toThrow(
    "cannot use 'tuple' as a dict key (unhashable type: 'list')",
  );
});

test('shows and copies a dictionary that holds itself', () => {
  const dict = new PyDict();
  dict.set('self', [dict]);
  const copy = deepCopy(dict);
  expect(repr(copy)).toBe("{'self': [{...}]}");
  expect(copy).not.toBe(dict);
  expect(copy.get('self')[0]).toBe(copy);
  expect(shallowCopy(dict).get('self')).toBe(dict.get('self'));
});
