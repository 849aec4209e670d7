import { expect, test } from 'vitest';
import { findPathConflict, findPathProblem, sortPaths, tidyPath } from './file-paths';

test.each([
  [' a.robot ', 'a.robot', undefined],
  ['.\\tests\\a.robot', 'tests/a.robot', undefined],
  ['a//b/../c', 'a/c', undefined],
  ['..a', '..a', undefined],
  ['', '', 'The file needs a name.'],
  ['tests/', 'tests/', 'The file needs a name.'],
  ['a/..', '.', 'The file needs a name.'],
  ['../a', '../a', "'../a' is outside the project."],
  ['/a', '/a', "'/a' is outside the project."],
  ['C:\\a', 'C:/a', "'C:/a' is outside the project."],
  ['a\0b', 'a\0b', 'A path cannot hold control characters.'],
  ['a'.repeat(256), 'a'.repeat(256), 'A path may have at most 255 characters.'],
])('path %#', (written, tidy, problem) => {
  expect(tidyPath(written)).toBe(tidy);
  expect(findPathProblem(tidy)).toBe(problem);
});

test('conflicts', () => {
  expect(findPathConflict(['a/b', 'a/c', 'ab'])).toBeUndefined();
  expect(findPathConflict(['a', 'a'])).toBe("There is already a file named 'a'.");
  expect(findPathConflict(['a/b/c', 'a/b'])).toBe("'a/b' cannot be both a file and a folder.");
});

test('sorts by folder, and numbers by value', () => {
  expect(sortPaths(['b/a', 'z', 'a/10', 'a/9', 'B'])).toEqual(['B', 'z', 'a/9', 'a/10', 'b/a']);
});
