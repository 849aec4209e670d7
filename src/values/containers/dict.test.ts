import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deepCopy, shallowCopy } from '../copy';
import { repr } from '../repr';
import { PyDict } from './dict';
import { PySet } from './set';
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

test('knows its last key while keys come and go', () => {
  const steps = fc.array(
    fc.tuple(fc.constantFrom('set', 'delete', 'pop', 'clear'), fc.constantFrom(null, 'a', 'b', 1n, 2.5)),
    { maxLength: 80, size: 'max' },
  );
  const check = fc.property(steps, (chosen) => {
    const dict = new PyDict();
    for (const [action, key] of chosen) {
      if (action !== 'pop') dict[action](key, null);
      else {
        expect(dict.lastKey()).toBe(dict.keys().at(-1));
        dict.delete(dict.lastKey() ?? null);
      }
    }
  });
  fc.assert(check, { seed: 1 });
});

test('a set pops its integers in the order of its table, and passes over those that are gone', () => {
  const set = new PySet([3n, 1n, 2n, 4n]);
  expect(set.pop()).toBe(1n);
  set.delete(2n);
  set.add(0n);
  expect([set.pop(), set.pop(), set.pop(), set.pop()]).toEqual([3n, 4n, 0n, undefined]);
});
