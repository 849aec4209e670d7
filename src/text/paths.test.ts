import { expect, test } from 'vitest';
import { directoryName, normalizePath, resolvePath, splitExtension } from './paths';

test.each([
  ['a//b/./c/..', 'a/b'],
  ['/../a', '/a'],
  ['../../a', '../../a'],
  ['', '.'],
  ['C:/a/../..', 'C:/'],
])('%j normalises to %j', (path, normal) => {
  expect(normalizePath(path)).toBe(normal);
});

test('an absolute path ignores the directory that it is resolved in', () => {
  expect([resolvePath('/a/b', '../c'), resolvePath('/a', '/d')]).toEqual(['/a/c', '/d']);
});

test('a directory name keeps the root', () => {
  expect(['/a', '/a/b', 'a', 'a//b'].map(directoryName)).toEqual(['/', '/a', '', 'a']);
});

test('leading dots begin no extension', () => {
  expect(splitExtension('x.y/a.b.robot')).toEqual(['x.y/a.b', '.robot']);
  expect(splitExtension('x.y/.hidden')).toEqual(['x.y/.hidden', '']);
});
