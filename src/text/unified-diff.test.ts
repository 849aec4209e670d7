import { expect, test } from 'vitest';
import { unifiedDiff } from './unified-diff';

test('changes far apart get hunks of their own', () => {
  const hunks = unifiedDiff([...'abcdefghij'], [...'Xbcdefghi']);
  expect(hunks.join('|')).toBe('@@ -1,4 +1,4 @@|-a|+X| b| c| d|@@ -7,4 +7,3 @@| g| h| i|-j');
});

test('an empty side is placed before its first line', () => {
  expect(unifiedDiff([], ['a'])).toEqual(['@@ -0,0 +1 @@', '+a']);
});
