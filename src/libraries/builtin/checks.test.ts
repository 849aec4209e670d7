import { expect, test } from 'vitest';
import { runTest } from '../../testing/run-suite';

test.each([
  ['Should Be Equal    a    b', 'a != b'],
  ['Wait Until Keyword Succeeds    2.5 times    0    Fail', "ValueError: Invalid retry value '2.5 times'."],
  ['Should Be Equal    1    ${1}', '1 (string) != 1 (integer)'],
  ['Should Be Equal    a    b    Mine', 'Mine: a != b'],
  ['Should Be Equal    a    b    Mine    NO VALUES', 'Mine'],
  ['Should Be Equal    a\\t    a    formatter=repr', "'a\\t' != 'a'"],
  ['Should Be Equal    ${1}    2    type=auto', '1 != 2'],
  [
    'Should Be Equal    1    1    type=int',
    "ValueError: Argument 'first' got value '1' that does not match type 'int'.",
  ],
  [
    'Should Be Equal    a\\nb\\nc    a\\nB\\nc',
    'Multiline strings are different:\n--- first\n+++ second\n@@ -1,3 +1,3 @@\n a\n-b\n+B\n c',
  ],
  ['Should Not Be Equal    ${{["A "]}}    ${{["a"]}}    ignore_case=1    strip_spaces=trailing', "['a'] == ['a']"],
  ['Should Be Equal As Integers    0b11    0x4', '3 != 4'],
  ['Should Be Equal As Numbers    1.26    1.2    precision=1', '1.3 != 1.2'],
  [
    'Convert To Integer    1.5',
    "ValueError: '1.5' cannot be converted to an integer: invalid literal for int() with base 10: '1.5'",
  ],
  ['Convert To Bytes    256    int', "Creating bytes failed: Integer '256' cannot be represented as a byte."],
  [
    'Convert To Bytes    ${{["ab"]}}',
    'Creating bytes failed: TypeError: ord() expected a character, but string of length 2 found',
  ],
  ['Should Contain    tea    x', "'tea' does not contain 'x'"],
  ["Should Not Contain    ${{b'tea'}}    EA    ignore_case=True", "'tea' contains 'ea'"],
  ['Should Contain Any    tea    x    y', "'tea' does not contain any of 'x' or 'y'"],
  ['Should Contain X Times    banana    a    1', "'banana' contains 'a' 3 times, not 1 time."],
  ['Should Start With    tea    a', "'tea' does not start with 'a'"],
  ['Should Not End With    tea    a', "'tea' ends with 'a'"],
  ['Should Match    tea\\n    tea', "'tea\n' does not match 'tea'"],
  ['Should Not Match Regexp    TEA    ^t    flags=I', "'TEA' matches '^t'"],
  ['Should Match Regexp    a    a    flags=loud', 'ValueError: Unknown regexp flag: loud'],
  ['Length Should Be    😀    2', "Length of '😀' should be 2 but is 1."],
  ['Get Length    ${1}', "Could not get length of '1'."],
  ['Should Be True    1 > 2', "'1 > 2' should be true."],
  ['Variable Should Exist    $gone', "Variable '${gone}' does not exist."],
  ['Set Test Variable    plain    1', "Invalid variable name 'plain'."],
  ['Create Dictionary    a    b=1', 'Expected even number of keys and values, got 1.'],
  ['Call Method    tea    brew', "str object does not have method 'brew'."],
  ['Get Time    epoch    someday', "ValueError: Invalid time format 'someday'."],
  ['Keyword Should Exist    Logg', "No keyword with name 'Logg' found."],
  ['Exit For Loop', "'Exit For Loop' can only be used inside a loop."],
  ['Return From Keyword', "Invalid 'RETURN' usage."],
  ['Run Keyword    @{EMPTY}', "Keyword name missing: Given arguments ['@{EMPTY}'] resolved to an empty list."],
  ['Run Keywords    No Operation    AND', 'AND must have keyword before and after.'],
  ['Run Keyword If    0    Fail    ELSE IF    1    Fail    second    ELSE    Fail', 'second'],
  ['Run Keyword And Expect Error    x*    Fail    y', "Expected error 'x*' but got 'y'."],
  ['Run Keyword If Test Failed    Fail', "Keyword 'Run Keyword If Test Failed' can only be used in test teardown."],
  [
    'Wait Until Keyword Succeeds    2x    1s    Fail    Busy',
    "Keyword 'Fail' failed after retrying 2 times. The last error was: Busy",
  ],
  [
    'Wait Until Keyword Succeeds    3s    1s    Fail    Busy',
    "Keyword 'Fail' failed after retrying for 3 seconds. The last error was: Busy",
  ],
])('%s fails', async (body, message) => {
  expect(await runTest(body)).toMatchObject({ status: 'FAIL', message });
});

test.each([
  ['Convert To Hex    -255    prefix=0x    length=4    lowercase=yes', '-0x00ff'],
  ['Convert To Number    1 250    -2', '1200.0'],
  ['Convert To Boolean    no', 'True'],
  ['Create Dictionary    a    1    b=2    a=3', "{'a': '3', 'b': '2'}"],
  ['Set Variable If    0    a', 'None'],
  ["Set Variable If    @{{[False, 'a', chr(92) + 'n']}}", '\\n'],
  ['Get Variable Value    ${gone.name}    ${TEST NAME}', 'Test'],
  ['Get Time    sec year    2026-02-03 04:05:06', "['2026', '06']"],
  ['Should Match Regexp    a1    (\\\\d)(x)?', "['1', '1', None]"],
  ['Run Keyword And Ignore Error    Fail    Oops', "('FAIL', 'Oops')"],
  ['Evaluate    a + 1    namespace=${{{"a": 1}}}', '2'],
])('%s returns %s', async (call, value) => {
  expect((await runTest(`\${result} =    ${call}`)).log.at(-1)).toBe(`  INFO: \${result} = ${value}`);
});

test('a failure earlier in the teardown counts, unless it was caught', async () => {
  const messageAfter = async (first) =>
    (
      await runTest(
        `No Operation\n[Teardown]    Run Keywords    ${first}    AND    Run Keyword If Test Failed    Fail    b`,
      )
    ).message;
  expect(await messageAfter('Fail    a')).toBe('Teardown failed:\nSeveral failures occurred:\n\n1) a\n\n2) b');
  expect(await messageAfter('Run Keyword And Ignore Error    Fail    a')).toBe('');
});

test('a message, documentation and tags set on the way are in the result', async () => {
  const { message, node } = await runTest(
    '[Tags]    old\nSet Test Message    <\nSet Test Message    *HTML*<b>    append=True\nSet Test Documentation    New\nSet Tags    new\nRemove Tags    o*',
  );
  expect([message, node.doc, node.tags]).toEqual(['*HTML* &lt; <b>', 'New', ['new']]);
});

test('the log level hides messages until it is lowered', async () => {
  const { log } = await runTest('Log    a    DEBUG\nSet Log Level    debug\nLog    <b>    DEBUG    html=True');
  expect(log.filter((line) => line.startsWith(' '))).toEqual([
    '  DEBUG: Log level changed from INFO to DEBUG.',
    '  DEBUG html: <b>',
  ]);
});

test('Log Variables does not go through an endless iterator', async () => {
  const { log } = await runTest("VAR    ${endless}    ${{itertools.repeat('a')}}\nLog Variables");
  expect(log.filter((line) => line.includes('${endless} = '))).toHaveLength(2);
});

test('a DEBUG log shows what led to a failed expression or literal', async () => {
  const options = { logLevel: 'DEBUG' } as const;
  const failure = "Evaluating expression '1 / 0' failed: ZeroDivisionError: division by zero";
  expect((await runTest('Should Be True    1 / 0', { options })).log.at(-1)).toBe(
    `  DEBUG: robot.errors.DataError: ${failure}\n\nDuring handling of the above exception, another exception occurred:\n\nRuntimeError: ${failure}`,
  );
  expect((await runTest('Should Be Equal    [    [    types=list', { options })).log.at(-1)).toMatch(
    /^ {2}DEBUG: Traceback.*SyntaxError.*ValueError: Invalid expression\./s,
  );
});

test.each([
  'Should Contain    ${{ {"Tea": 1}.keys() }}    TEA    ignore_case=True',
  'Should Contain    ${{ {1: " tea"}.values() }}    tea    strip_spaces=True',
  'Should Contain X Times    ${{collections.deque("aA")}}    a    2    ignore_case=True',
  'Should Not Be Equal    \\ufefftea    tea    strip_spaces=True',
  'Should Be Equal    \\x85a\\x1c\\x1cb    a b    strip_spaces=True    collapse_spaces=True',
  'Should Not Be Equal    ${{bytes([160])}}    ${{bytes()}}    strip_spaces=True',
  '${there} =    Call Method    ${{pathlib.Path("suite.robot")}}    is_file\nShould Be Equal    ${there}    ${True}',
  "Run Keyword And Expect Error    str object does not have method 'if'.    Call Method    a    if",
  '${menu} =    Create Dictionary    tea    ${{ {"price": 2} }}\nShould Be Equal    ${menu.tea.price}    ${2}',
])('%s passes', async (body) => {
  expect(await runTest(body)).toMatchObject({ status: 'PASS', message: '' });
});
