import { expect, test } from 'vitest';
import { closingIndent } from './closing-indent';

test.each([
  ['a loop', ['Test', '    FOR    ${a}    IN    b', '        Log    x', '', '        END'], '    '],
  ['a branch', ['Test', '  IF    $a == 1    # Why', '    Log    x', '    ELSE'], '  '],
  ['tabs', ['Test', '\tTRY', '\t\tLog\tx', '\t\tEXCEPT'], '\t'],
  ['an outer block', ['Test', '  WHILE  1', '    GROUP', '      Log  x', '    END', '    END'], '  '],
  ['past an inline IF', ['Test', '  WHILE  1', '    IF    $a    BREAK', '    END'], '  '],
  ['past a keyword', ['Test', '  TRY', '    FOR EACH ROW    x', '    FINALLY'], '  '],
  ['no block', ['One', '    FOR    ${a}    IN    b', 'Two', '        END'], undefined],
  ['no closer', ['Test', '    TRY', '        ENDING'], undefined],
  ['the first line', ['    END'], undefined],
])('%s', (_, lines, expected) => {
  expect(closingIndent(lines.at(-1), (distance) => lines[lines.length - 1 - distance])).toBe(expected);
});
