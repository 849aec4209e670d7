import fc from 'fast-check';
import { expect, it } from 'vitest';
import { runningModel } from './fixtures/running-model';
import { SCRAMBLED_FILES } from './fixtures/scrambled-files';
import { formatText } from './format';

const RUNS = { seed: 5, numRuns: 400 };

it('indents blocks, aligns values and evens out blank lines', () => {
  const text =
    '\n*** Variables ***\n${A}  1  \n${LONGER}\t2\n...  3\n*** Test Cases ***\nOne\n  FOR  ${i}  IN  a\n  # why\n  IF  $i  Log  a  # here\n  END\n\n\n# About two\nTwo\n\tLog  a\n...  WARN\nThree\n  No Operation';
  expect(formatText(text)).toBe(`*** Variables ***
\${A}         1
\${LONGER}    2
...          3

*** Test Cases ***
One
    FOR    \${i}    IN    a
        # why
        IF    $i    Log    a    # here
    END

# About two
Two
    Log    a
    ...    WARN

Three
    No Operation
`);
});

it.each([
  '*** Settings ***\r\nDocumentation  a   table\r\n...      indented\r\n',
  '*** Test Cases ***      FIRST  SECOND\nRow                     1      2\n',
  '| *** Test Cases *** |\n| Example | Log | a |\n',
  '*** Keywords ***\nExample\n    [Documentation]    two  spaces\n    No Operation\n',
  'Notes,  not   data\n\n\n',
])('keeps %j', (text) => {
  expect(formatText(text)).toBe(text);
});

it('is idempotent', () => {
  fc.assert(
    fc.property(SCRAMBLED_FILES, (text) => void expect(formatText(formatText(text))).toBe(formatText(text))),
    RUNS,
  );
});

it('never changes what a suite does, or any character but blank space', () => {
  const property = fc.property(SCRAMBLED_FILES, (text) => {
    const formatted = formatText(text);
    expect(runningModel(formatted)).toBe(runningModel(text));
    expect(formatted.replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
  });
  fc.assert(property, RUNS);
});
