import { expect, test } from 'vitest';
import { WELCOME_PROJECT } from '../../project/welcome';
import { highlightLines } from '../../syntax/highlight';
import { parse } from '../../syntax/parse';
import { highlightLine, START_OF_FILE } from './line-highlighter';

function lineByLine(text: string) {
  let context = START_OF_FILE;
  const lines = text.split('\n').map((line) => {
    const { highlights, next } = highlightLine(line, context);
    context = next;
    return highlights;
  });
  return { lines, context };
}

const TEMPLATES = `*** Settings ***
Test Template
...    Check
Library    String    AS    Text
*** Test Cases ***
Inherited    1    2
    3    4
None
    [Template]    NONE
    Log    a
    Log    b
Inherited Again
    5    6`;

const BLOCKS = `*** Keywords ***
Nested
    FOR    \${a}
    ...    IN    1
        TRY
            IF    $a    BREAK
            IF    $a
                Log    a
            ELSE
                CONTINUE
            END
        EXCEPT    x    type=glob
            \${b}
            # A comment between the lines of a statement.

            ...    Get    c
        END
    END
    END
    ELSE
*** Comments ***
Anything    goes`;

const TRANSLATED = `Language: Finnish

*** Testit ***
| Nimi | [Dokumentaatio] | Teksti
|      | Log | \${a} |
*** Nonsense ***
Ignored`;

test.each([...WELCOME_PROJECT.files, ['templates', TEMPLATES], ['blocks', BLOCKS], ['translated', TRANSLATED]])(
  'colours %s as the whole file is',
  (_, text) => {
    expect(lineByLine(text.trimEnd()).lines).toEqual(highlightLines(parse(text.trimEnd())));
  },
);

test('the context does not grow with the file', () => {
  const withRounds = (count: number) =>
    `*** Test Cases ***\n${'T\n    IF    1\n        Log    a\n    END\n'.repeat(count)}    Log\n${'    ...    a\n'.repeat(count)}`;
  expect(lineByLine(withRounds(200)).context).toEqual(lineByLine(withRounds(20)).context);
});
