import { expect, test } from 'vitest';
import { findAttribute, getAttribute, setAttribute } from './attributes';
import { PyBytes } from './bytes';
import { call } from './call';
import { DotDict, PyDict } from './containers/dict';
import { PySet } from './containers/set';
import { PyTuple } from './containers/tuple';
import { compilePattern } from './regex/pattern';
import { repr } from './repr';
import { builtinType } from './types';

function invoke(self, name, positional = [], named = {}) {
  return call(getAttribute(self, name), positional, new Map(Object.entries(named)));
}

test('reaches nothing of JavaScript', () => {
  const values = [
    '',
    1n,
    1,
    null,
    [],
    new PyDict(),
    new PySet(),
    new PyTuple(),
    builtinType('str'),
    compilePattern(''),
  ];
  const names = ['constructor', '__proto__', 'toString', 'length', 'typeName', '__defineGetter__'];
  const found = values.flatMap((value) => names.filter((name) => findAttribute(value, name) !== undefined));
  expect(found).toEqual([]);
});

test('binds named arguments and words mistakes as Python does', () => {
  expect(invoke('a b c', 'split', [], { maxsplit: 1n })).toEqual(['a', 'b c']);
  expect(() => invoke('a', 'upper', [1n])).toThrow('str.upper() takes no arguments (1 given)');
  expect(() => invoke([], 'append')).toThrow('list.append() takes exactly one argument (0 given)');
  expect(() => invoke(new PyDict(), 'get')).toThrow('get expected at least 1 argument, got 0');
  expect(() => invoke('a', 'split', [], { x: 1n })).toThrow("split() got an unexpected keyword argument 'x'");
  expect(() => getAttribute(1n, 'x')).toThrow("'int' object has no attribute 'x'");
});

test('sorts stably in reverse with an unbound method as the key', () => {
  const list = ['a', 'B', 'A', 'b'];
  invoke(list, 'sort', [], { key: getAttribute(builtinType('str'), 'lower'), reverse: true });
  expect(list).toEqual(['B', 'b', 'a', 'A']);
});

test('keeps dictionary views live', () => {
  const dict = new PyDict([['a', null]]);
  const items = invoke(dict, 'items');
  invoke(dict, 'update', [], { b: 2n });
  expect(repr(items)).toBe("dict_items([('a', None), ('b', 2)])");
  expect(invoke(dict, 'pop', ['a', 1n])).toBe(null);
  expect(repr(items)).toBe("dict_items([('b', 2)])");
});

test('gives items of a DotDict as attributes, after its methods', () => {
  const dict = new DotDict([['outer', new PyDict([['inner', 1n]])]]);
  setAttribute(dict, 'keys', 2n);
  expect(getAttribute(getAttribute(dict, 'outer'), 'inner')).toBe(1n);
  expect(repr(invoke(dict, 'keys'))).toBe("odict_keys(['outer', 'keys'])");
});

test('changes a bytearray, and leaves it whole after a bad byte', () => {
  const bytes = PyBytes.fromLatin1('a', 'bytearray');
  invoke(bytes, 'extend', [[98n]]);
  invoke(bytes, 'append', [0n]);
  expect(() => invoke(bytes, 'append', [256n])).toThrow('byte must be in range(0, 256)');
  expect(repr(bytes)).toBe("bytearray(b'ab\\x00')");
});

test('tells where the groups of a match are, by code point', () => {
  const match = compilePattern('(?P<word>[a-z]+)(\\d)?').search('😀 ab');
  expect(repr(invoke(match, 'span', ['word']))).toBe('(2, 4)');
  expect(repr(invoke(match, 'span', [2n]))).toBe('(-1, -1)');
  expect(repr(invoke(match, 'groupdict'))).toBe("{'word': 'ab'}");
  expect(getAttribute(match, 'lastgroup')).toBe('word');
});
