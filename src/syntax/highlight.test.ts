import { expect, it } from 'vitest';
import { highlightLines } from './highlight';
import { parse } from './parse';

it('colours each line, split at variables', () => {
  const lines = [
    '*** Keywords ***',
    'Say ${word}',
    '  ${x} =  IF  $a  Log  a${b}[0]c  # ${no}',
    '',
    '| | WHILE | limit=${n}',
    '  [Tags]',
    '  END',
    '  [Oops]',
  ];
  const shown = highlightLines(parse(lines.join('\n'))).map((line, index) =>
    line.map(({ type, column, length }) => `${type}:${lines[index].slice(column, column + length)}`),
  );
  expect(shown).toEqual([
    ['header:*** Keywords ***'],
    ['keyword-name:Say ', 'variable:${word}'],
    [
      'variable:${x}',
      'argument: =',
      'control:IF',
      'condition:$a',
      'keyword:Log',
      'argument:a',
      'variable:${b}[0]',
      'argument:c',
      'comment:# ${no}',
    ],
    [],
    ['pipe:|', 'pipe:|', 'control:WHILE', 'pipe:|', 'option:limit=', 'variable:${n}'],
    ['keyword:[Tags]'],
    ['control:END'],
    ['error:[Oops]'],
  ]);
});
