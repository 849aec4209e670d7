import { describe, expect, it } from 'vitest';
import { runSuite } from '../../testing/run-suite';
import { EXPLANATIONS } from '../explanations';
import { applyEdits, inTest, open, PATH, section } from '../fixtures/editing';

const PASSING = inTest('No Operation');
const missing = (name) => `No keyword with name '${name}' found.`;
const withSetting = (setting, test = PASSING) => section('Settings', setting) + test;
const withVariable = (row, test = PASSING) => section('Variables', row) + test;
const withKeyword = (call, ...lines) => inTest(call) + section('Keywords', ...lines);
const { singleSpace, marker } = EXPLANATIONS;

/** Each is: what it is, the text, the start of the message, the explanation, and the text after the first fix. */
const MISTAKES = [
  [
    'one space after a keyword',
    inTest('Log hello world'),
    missing('Log hello world'),
    singleSpace,
    inTest('Log    hello world'),
  ],
  [
    'one space throughout a call',
    inTest('Should Be Equal 1 1'),
    missing('Should Be Equal 1 1'),
    singleSpace,
    inTest('Should Be Equal    1    1'),
  ],
  [
    'one space between arguments',
    inTest('Should Be Equal    a a'),
    "Keyword 'BuiltIn.Should Be Equal' expected 2 to",
    singleSpace,
    inTest('Should Be Equal    a    a'),
  ],
  [
    'one space after an assignment',
    inTest('${a} = Set Variable    1', 'Log    ${a}'),
    missing('${a} = Set Variable'),
    singleSpace,
    inTest('${a}=    Set Variable    1', 'Log    ${a}'),
  ],
  [
    'one space in a loop',
    inTest('FOR ${i} IN RANGE 3', '    Log    ${i}', 'END'),
    missing('FOR ${i} IN RANGE 3'),
    singleSpace,
    inTest('FOR    ${i}    IN RANGE    3', '    Log    ${i}', 'END'),
  ],
  [
    'one space after a loop variable',
    inTest('FOR    ${i} IN    a    b', '    Log    ${i}', 'END'),
    "FOR loop has no 'IN'",
    singleSpace,
    inTest('FOR    ${i}    IN    a    b', '    Log    ${i}', 'END'),
  ],
  [
    'one space after VAR',
    inTest('VAR ${a} one two'),
    missing('VAR ${a} one two'),
    singleSpace,
    inTest('VAR    ${a}    one two'),
  ],
  [
    'one space after a setting',
    withSetting('Library String'),
    "Non-existing setting 'Library String'.",
    singleSpace,
    withSetting('Library    String'),
  ],
  [
    'one space after a bracketed setting',
    inTest('[Tags] a b', 'No Operation'),
    missing('[Tags] a b'),
    singleSpace,
    inTest('[Tags]    a    b', 'No Operation'),
  ],
  [
    'one space in the Variables section',
    withVariable('${A} one two'),
    "Invalid variable name '${A} one two'.",
    singleSpace,
    withVariable('${A}    one two'),
  ],
  [
    'an unindented body',
    section('Test Cases', 'Example', 'Log    one', 'No Operation'),
    "'Log' starts a new test here",
    EXPLANATIONS.unindented,
    inTest('Log    one', 'No Operation'),
  ],
  [
    'an indent of one space',
    `${PASSING} Log    two\n`,
    "'Log' starts a new test here",
    EXPLANATIONS.unindented,
    inTest('No Operation', 'Log    two'),
  ],
  [
    'a missing END',
    inTest('IF    True', '    Log    a', 'ELSE', '    Log    b', 'Log    c'),
    'IF must have closing END.',
    EXPLANATIONS.missingEnd,
    inTest('IF    True', '    Log    a', 'ELSE', '    Log    b', 'END', 'Log    c'),
  ],
  [
    'a missing inner END',
    inTest('FOR    ${i}    IN    a', '    IF    True', '        Log    a', '    Log    b', 'END'),
    'FOR loop must have closing END.',
    EXPLANATIONS.missingEnd,
    inTest('FOR    ${i}    IN    a', '    IF    True', '        Log    a', '    END', '    Log    b', 'END'),
  ],
  [
    'lower-case if',
    inTest('if    1 < 2', '    Log    a', 'else', '    Log    b', 'end'),
    missing('if'),
    marker('if', 'IF'),
    inTest('IF    1 < 2', '    Log    a', 'ELSE', '    Log    b', 'END'),
  ],
  [
    "Python's if",
    inTest('if 1 < 2:', '    Log    a', 'END'),
    missing('if 1 < 2:'),
    marker('if', 'IF'),
    inTest('IF    1 < 2', '    Log    a', 'END'),
  ],
  [
    'lower-case for',
    inTest('for    ${i}    in range    2', '    Log    ${i}', 'END'),
    missing('for'),
    marker('for', 'FOR'),
    inTest('FOR    ${i}    IN RANGE    2', '    Log    ${i}', 'END'),
  ],
  [
    'lower-case in',
    inTest('FOR    ${i}    in    a', '    Log    ${i}', 'END'),
    "FOR loop has no 'IN'",
    marker('in', 'IN'),
    inTest('FOR    ${i}    IN    a', '    Log    ${i}', 'END'),
  ],
  [
    'ELIF',
    inTest('IF    False', '    Fail', 'ELIF    True', '    Log    b', 'END'),
    missing('ELIF'),
    marker('ELIF', 'ELSE IF'),
    inTest('IF    False', '    Fail', 'ELSE IF    True', '    Log    b', 'END'),
  ],
  [
    'an unquoted word',
    inTest("Should Be True    'tea' == tea"),
    "Name 'tea' is not defined.",
    EXPLANATIONS.unquotedWord('tea'),
    inTest("Should Be True    'tea' == 'tea'"),
  ],
  [
    'an unquoted variable',
    inTest('VAR    ${a b}    tea', "IF    ${a b} == 'tea'    No Operation"),
    "The value of '${a b}' is not quoted.",
    EXPLANATIONS.unquotedVariable('a b'),
    inTest('VAR    ${a b}    tea', "IF    $a_b == 'tea'    No Operation"),
  ],
  [
    '= for ==',
    inTest('Should Be True    1 = 1'),
    "Invalid expression '1 = 1': SyntaxError",
    EXPLANATIONS.singleEquals,
    inTest('Should Be True    1 == 1'),
  ],
  [
    'a missing import',
    inTest('Convert To Upper Case    a'),
    missing('Convert To Upper Case'),
    EXPLANATIONS.missingImport('String'),
    withSetting('Library    String\n', inTest('Convert To Upper Case    a')),
  ],
  [
    'a miscased import',
    withSetting('Library    operatingsystem', inTest('Should Exist    /')),
    "No library named 'operatingsystem'",
    EXPLANATIONS.miscasedImport('OperatingSystem'),
    withSetting('Library    OperatingSystem', inTest('Should Exist    /')),
  ],
  [
    'a misspelt keyword',
    inTest('Shuold Be Equal    a    a'),
    `${missing('Shuold Be Equal')} Did you mean:\n    BuiltIn.Should Be Equal`,
    EXPLANATIONS.unknownKeyword,
    inTest('Should Be Equal    a    a'),
  ],
  [
    'a misspelt variable',
    withVariable('${COLOUR}    red', inTest('Log    ${colur.upper()}')),
    "Variable '${colur}' not found. Did you mean:\n    ${COLOUR}",
    EXPLANATIONS.undefinedVariable,
    withVariable('${COLOUR}    red', inTest('Log    ${COLOUR.upper()}')),
  ],
  [
    'a misspelt named argument',
    inTest('Should Be Equal    a    A    ignorecase=True'),
    "Keyword 'Should Be Equal' has no argument 'ignorecase'. Did you mean 'ignore_case'?",
    EXPLANATIONS.namedArgument,
    inTest('Should Be Equal    a    A    ignore_case=True'),
  ],
  [
    'a misspelt setting',
    withSetting('Libary    String'),
    "Non-existing setting 'Libary'.",
    undefined,
    withSetting('Library    String'),
  ],
  [
    'Set Variable in the Variables section',
    withVariable('${A}    Set Variable    1'),
    "Keyword 'Set Variable' is not run in the Variables section.",
    EXPLANATIONS.callInVariables,
    withVariable('${A}    1'),
  ],
  [
    'a call in the Variables section',
    withVariable('${A}=    Evaluate    1 + 1', inTest('Should Be Equal    ${A}    ${2}')),
    "Keyword 'Evaluate' is not run in the Variables section.",
    EXPLANATIONS.callInVariables,
    `${section('Settings', 'Suite Setup    Set Up Variables', '')}${section('Variables')}${inTest('Should Be Equal    ${A}    ${2}')}\n${section('Keywords', 'Set Up Variables', '    ${A}=    Evaluate    1 + 1', '    VAR    ${A}    ${A}    scope=SUITE')}`,
  ],
  [
    'a number asserted to equal a string',
    inTest('${n} =    Get Length    abc', 'Should Be Equal    ${n}    3'),
    'A string is never equal to a number.',
    EXPLANATIONS.stringAndNumber,
    inTest('${n} =    Get Length    abc', 'Should Be Equal    ${n}    ${3}'),
  ],
  [
    'a string ordered against a number',
    inTest('VAR    ${age}    20', 'Should Be True    $age > 18'),
    "'$age' is a string, and is compared with a number.",
    EXPLANATIONS.stringAndNumber,
    inTest('VAR    ${age}    20', 'Should Be True    int($age) > 18'),
  ],
  [
    'curly quotes in a condition',
    inTest('Should Be True    “a” == ‘a’'),
    "Invalid character '“' in expression.",
    EXPLANATIONS.curlyQuotes,
    inTest(`Should Be True    "a" == 'a'`),
  ],
  [
    'curly quotes around an embedded argument',
    withKeyword('Say “hi”', 'Say "${it}"', '    Log    ${it}'),
    missing('Say “hi”'),
    EXPLANATIONS.curlyQuotes,
    withKeyword('Say "hi"', 'Say "${it}"', '    Log    ${it}'),
  ],
  [
    '= beside a quoted variable',
    inTest("Should Be True    '${SPACE}' = ' '"),
    'Invalid expression',
    EXPLANATIONS.singleEquals,
    inTest("Should Be True    '${SPACE}' == ' '"),
  ],
  [
    'a condition split into cells',
    inTest('IF    1    ==    1', '    Log    a', 'END'),
    missing('=='),
    EXPLANATIONS.splitCondition,
    inTest('IF    1 == 1', '    Log    a', 'END'),
  ],
  [
    'assigning a plain value',
    inTest('${a} =    3'),
    missing('3'),
    EXPLANATIONS.plainAssignment,
    inTest('VAR    ${a}    3'),
  ],
  [
    'assigning a variable',
    inTest('${a} =    ${3}'),
    'Keyword name cannot be empty.',
    EXPLANATIONS.plainAssignment,
    inTest('VAR    ${a}    ${3}'),
  ],
  [
    'looping over a list as one item',
    withVariable('@{L}    a', inTest('FOR    ${i}    IN    ${L}', '    Log    ${i}', 'END')),
    'This loop has one round',
    EXPLANATIONS.listAsOneItem,
    withVariable('@{L}    a', inTest('FOR    ${i}    IN    @{L}', '    Log    ${i}', 'END')),
  ],
  [
    ':FOR',
    inTest(':FOR    ${i}    IN    a', '\\    Log    ${i}', '\\    Log    b', 'Log    c'),
    'Support for the old FOR loop syntax has been removed.',
    EXPLANATIONS.oldFor,
    inTest('FOR    ${i}    IN    a', '    Log    ${i}', '    Log    b', 'END', 'Log    c'),
  ],
  ...[[], ['# done', 'END']].map((ending) => [
    `backslashes under FOR, followed by [${ending}]`,
    inTest('FOR    ${i}    IN    a', '\\    Log    ${i}', ...ending),
    missing('\\'),
    EXPLANATIONS.oldFor,
    inTest('FOR    ${i}    IN    a', '    Log    ${i}', ...ending.slice(0, 1), 'END'),
  ]),
  [
    "Python's loop over a range",
    inTest('for i in range(1, 3):', '    Log    ${i}', 'END'),
    missing('for i in range(1, 3):'),
    marker('for', 'FOR'),
    inTest('FOR    ${i}    IN RANGE    1    3', '    Log    ${i}', 'END'),
  ],
  [
    "Python's loop over a list",
    withVariable('@{CUPS}    a', inTest('for cup in cups:', '    Log    ${cup}', 'END')),
    missing('for cup in cups:'),
    marker('for', 'FOR'),
    withVariable('@{CUPS}    a', inTest('FOR    ${cup}    IN    @{cups}', '    Log    ${cup}', 'END')),
  ],
  [
    'a colon after a condition',
    inTest('IF    1 < 2:', '    Log    a', 'END'),
    "Invalid expression '1 < 2:'",
    EXPLANATIONS.trailingColon,
    inTest('IF    1 < 2', '    Log    a', 'END'),
  ],
  [
    'several unquoted words',
    inTest("Should Be True    'green tea' == green tea and True"),
    'Invalid expression',
    EXPLANATIONS.unquotedWord('green tea'),
    inTest("Should Be True    'green tea' == 'green tea' and True"),
  ],
  [
    'a quoted variable compared with a number',
    withVariable('${N}    5', inTest("Should Be True    '${N}' > 3")),
    "'${N}' is a string, and is compared with a number.",
    EXPLANATIONS.stringAndNumber,
    withVariable('${N}    5', inTest('Should Be True    ${N} > 3')),
  ],
  [
    'a misspelt name of a required argument',
    withKeyword('Greet    nmae=a', 'Greet', '    [Arguments]    ${name}', '    Should Be Equal    ${name}    a'),
    "Keyword 'Greet' has no argument 'nmae'. Did you mean 'name'?",
    EXPLANATIONS.namedArgument,
    withKeyword('Greet    name=a', 'Greet', '    [Arguments]    ${name}', '    Should Be Equal    ${name}    a'),
  ],
  ...[
    ['@{A}', 'Create List'],
    ['&{A}', 'Create Dictionary'],
  ].map(([variable, keyword]) => [
    `${keyword} in the Variables section`,
    withVariable(`${variable}    ${keyword}    a=1`),
    `Keyword '${keyword}' is not run in the Variables section.`,
    EXPLANATIONS.callInVariables,
    withVariable(`${variable}    a=1`),
  ]),
  [
    'a library imported as a resource file',
    withSetting('Resource    String'),
    "Resource file 'String' does not exist.",
    EXPLANATIONS.importSetting,
    withSetting('Library    String'),
  ],
  [
    'one space on a pipe-separated line',
    `${PASSING}| | Log a |\n`,
    missing('Log a'),
    singleSpace,
    `${PASSING}| | Log | a |\n`,
  ],
  [
    '[Return]',
    withKeyword('Get', 'Get', '    Log    a', '    [Return]    b'),
    "The '[Return]' setting is deprecated.",
    undefined,
    withKeyword('Get', 'Get', '    Log    a', '    RETURN    b'),
  ],
  [
    '[Return] above the steps',
    withKeyword('Get', 'Get', '    [Return]    ${b}', '    VAR    ${b}    1'),
    "The '[Return]' setting is deprecated.",
    undefined,
    withKeyword('Get', 'Get', '    VAR    ${b}    1', '    RETURN    ${b}'),
  ],
  [
    'Force Tags',
    withSetting('Force Tags    a'),
    "'Force Tags' is old syntax. Use 'Test Tags' instead.",
    undefined,
    withSetting('Test Tags    a'),
  ],
  [
    'WITH NAME',
    withSetting('Library    String    WITH NAME    S'),
    "'WITH NAME' is old syntax. Use 'AS' instead.",
    undefined,
    withSetting('Library    String    AS    S'),
  ],
  ['a singular header', PASSING.replace('Cases', 'Case'), 'Singular section headers', undefined, PASSING],
  [
    'Run Keyword If',
    inTest('Run Keyword If    False    Fail    a', '...    ELSE IF    True    Log    b    ELSE    Fail'),
    "'Run Keyword If' is old syntax. Use 'IF' instead.",
    undefined,
    inTest('IF    False', '    Fail    a', 'ELSE IF    True', '    Log    b', 'ELSE', '    Fail', 'END'),
  ],
  [
    'Run Keyword If with a result',
    inTest('${a} =    Run Keyword If    True    Get Time'),
    "'Run Keyword If' is old syntax.",
    undefined,
    inTest('${a} =    IF    True    Get Time'),
  ],
  [
    'Exit For Loop',
    inTest('FOR    ${i}    IN    a', '    Exit For Loop', 'END'),
    "'Exit For Loop' is old syntax. Use 'BREAK' instead.",
    undefined,
    inTest('FOR    ${i}    IN    a', '    BREAK', 'END'),
  ],
  [
    'Exit For Loop If',
    inTest('FOR    ${i}    IN    a', '    Exit For Loop If    $i', 'END'),
    "'Exit For Loop If' is old syntax.",
    undefined,
    inTest('FOR    ${i}    IN    a', '    IF    $i    BREAK', 'END'),
  ],
];

describe.each(MISTAKES)('%s', (_, text, message, explanation, fixed) => {
  it('is explained, and its fix gives a suite that passes with nothing left to report', async () => {
    const { service } = await open(text);
    const [first] = service.diagnostics(PATH);
    expect(first.message.slice(0, message.length)).toBe(message);
    expect(first.explanation).toBe(explanation);
    expect(applyEdits(text, first.fixes[0].edits)).toBe(fixed);
    service.setFile(PATH, fixed);
    expect(service.diagnostics(PATH)).toEqual([]);
    expect((await runSuite(fixed)).tests.map(({ status }) => status)).toEqual(['PASS']);
  });
});

it('keeps Windows line ends in a fix', async () => {
  const { service, text } = await open(inTest('WHILE    True', '    BREAK').replaceAll('\n', '\r\n'));
  const fixed = applyEdits(text, service.diagnostics(PATH)[0].fixes[0].edits);
  expect(fixed).toBe(inTest('WHILE    True', '    BREAK', 'END').replaceAll('\n', '\r\n'));
});

it.each([
  ['Given pay 3 euros', 'Resource', 'shop/till.resource'],
  ['Brew Tea', 'Library', 'Kettle.py'],
])("imports the project's file that has %s", async (call, setting, path) => {
  const { service, text } = await open(inTest(call), {
    'shop/till.resource': section('Keywords', 'Pay ${sum} euros', '    No Operation'),
    'Kettle.py': 'def brew_tea():\n    pass\n',
    'other.robot': withKeyword('No Operation', 'Brew Tea', '    No Operation'),
  });
  await service.prepare();
  const [{ explanation, fixes }] = service.diagnostics(PATH);
  expect(explanation).toBe(EXPLANATIONS.missingFile(setting, path));
  expect(fixes.map(({ title }) => title).filter((title) => title.startsWith('Import'))).toEqual([`Import ${path}`]);
  service.setFile(PATH, applyEdits(text, fixes[0].edits));
  expect(service.diagnostics(PATH)).toEqual([]);
});

it.each([
  ['Library    till.resource', 'Resource    till.resource'],
  ['Resource    Kettle.py', 'Library    Kettle.py'],
])('changes %s to %s', async (wrong, right) => {
  const { service, text } = await open(withSetting(wrong), { 'till.resource': '', 'Kettle.py': '' });
  expect(applyEdits(text, service.diagnostics(PATH)[0].fixes[0].edits)).toBe(withSetting(right));
});

it('takes a keyword that gives a value for a call, unless the variable is run', async () => {
  const codes = async (step) => {
    const { service } = await open(withVariable('${NOW}    Get Time', inTest(step)));
    return service.diagnostics(PATH).map(({ code }) => code);
  };
  expect(await codes('Log    ${NOW}')).toEqual(['call-in-variables']);
  expect(await codes('Run Keyword    ${now}')).toEqual([]);
});

it.each(['Run Keyword If | True | Log | a', ':FOR | ${i} | IN | a', 'WHILE | True |\n| | BREAK'])(
  'adds no steps among pipe-separated lines: %j',
  async (step) => {
    const { service } = await open(`${PASSING}| | ${step} |\n`);
    expect(service.diagnostics(PATH)).toMatchObject([{ fixes: [] }]);
  },
);

it('offers no BREAK outside a loop, where it would be a syntax error', async () => {
  const { service } = await open(withKeyword('Stop', 'Stop', '    Exit For Loop'));
  expect(service.diagnostics(PATH)).toMatchObject([{ code: 'old-syntax', fixes: [] }]);
});

it('says that the HTML table format is no longer read', async () => {
  const { service } = await open('', {
    'old.html': '<html><table><tr><th>Test Case</th><th>Action</th></tr></table>',
    'page.html': '<table><td>1</td></table>',
  });
  expect(service.diagnostics('/project/old.html')).toMatchObject([
    { code: 'html-format', explanation: EXPLANATIONS.htmlFormat },
  ]);
  expect(service.diagnostics('/project/page.html')).toEqual([]);
});
