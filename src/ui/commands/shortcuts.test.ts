import { expect, test } from 'vitest';
import { describeShortcut, matchesShortcut } from './shortcuts';

test.each([
  [{ code: 'Enter', ctrlKey: true }, true],
  [{ code: 'NumpadEnter', metaKey: true }, true],
  [{ code: 'Enter' }, false],
  [{ code: 'Enter', ctrlKey: true, shiftKey: true }, false],
  [{ code: 'KeyA', ctrlKey: true }, false],
])('%j', (keys, matches) => {
  const press = { ctrlKey: false, metaKey: false, altKey: false, shiftKey: false, ...keys };
  expect(matchesShortcut(press, { mod: true, code: 'Enter' })).toBe(matches);
});

test("is written in each system's way", () => {
  expect(describeShortcut({ mod: true, shift: true, code: 'KeyS' }, false)).toBe('Ctrl+Shift+S');
  expect(describeShortcut({ mod: true, shift: true, code: 'KeyS' }, true)).toBe('⇧⌘S');
});
