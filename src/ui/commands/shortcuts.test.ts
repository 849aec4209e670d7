import { expect, test } from 'vitest';
import { describeShortcut, matchesShortcut } from './shortcuts';

const NO_KEYS = { key: '', ctrlKey: false, metaKey: false, altKey: false, shiftKey: false };

test.each([
  [{ code: 'Enter', ctrlKey: true }, true],
  [{ code: 'NumpadEnter', metaKey: true }, true],
  [{ code: 'Enter' }, false],
  [{ code: 'Enter', ctrlKey: true, shiftKey: true }, false],
  [{ code: 'KeyA', ctrlKey: true }, false],
])('%j', (keys, matches) => {
  expect(matchesShortcut({ ...NO_KEYS, ...keys }, { mod: true, code: 'Enter' })).toBe(matches);
});

test.each([
  ['German Z', { key: 'z', code: 'KeyY' }, 'KeyZ'],
  ['German Z with Caps Lock', { key: 'Z', code: 'KeyY' }, 'KeyZ'],
  ['French comma', { key: ',', code: 'KeyM' }, 'Comma'],
  ['Dvorak W', { key: 'w', code: 'Comma' }, 'KeyW'],
  ['Dvorak semicolon', { key: ';', code: 'KeyZ' }, undefined],
  ['Russian Ya', { key: 'я', code: 'KeyZ' }, 'KeyZ'],
  ["a Mac's Option+L", { key: '¬', code: 'KeyL' }, 'KeyL'],
])('%s', (_name, keys, expected) => {
  const codes = ['KeyL', 'KeyM', 'KeyW', 'KeyY', 'KeyZ', 'Comma'];
  expect(codes.find((code) => matchesShortcut({ ...NO_KEYS, ...keys }, { code }))).toBe(expected);
});

test("is written in each system's way", () => {
  expect(describeShortcut({ mod: true, shift: true, code: 'KeyS' }, false)).toBe('Ctrl+Shift+S');
  expect(describeShortcut({ mod: true, shift: true, code: 'KeyS' }, true)).toBe('⇧⌘S');
});
