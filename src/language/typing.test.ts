import { expect, it } from 'vitest';
import { indentAfter, textForTab } from './typing';

it.each([
  ['', 4],
  ['  ', 2],
  ['    ', 4],
  ['    Log', 4],
  ['    Log ', 3],
  ['    Log    ', 4],
])('Tab after %j types %i spaces', (before, count) => {
  expect(textForTab(before)).toBe(' '.repeat(count));
});

it.each([
  ['Test Cases', 'My Test', 4],
  ['Avainsanat', 'Oma Sana', 4],
  ['Settings', 'Library    String', 0],
  ['Asetukset', 'Kirjasto    String', 0],
  ['Variables', '${A}', 0],
  ['Keywords', '    Log    a', 4],
  ['Keywords', '    IF    $a    # why', 8],
  ['Keywords', '    IF    $a    Log    b', 4],
  ['Keywords', '        FOR    ${a}    IN    b', 12],
  ['Keywords', '*** Test Cases ***', 0],
])('Enter under %s after %j indents by %i', (header, before, count) => {
  expect(indentAfter(before, [`*** ${header} ***`])).toBe(' '.repeat(count));
});
