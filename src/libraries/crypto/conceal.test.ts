import { describe, expect, test } from 'vitest';
import { runSuite } from '../../testing/run-suite';

/** Each has `Q7` near its start and `Z9` near its end, so that any piece that leaks is found. */
const SECRETS = [
  'Q7-plain-Z9',
  `Q7 it's "a\\b" <&> Z9`,
  "Q7 it's Z9",
  ' Q7  e\u0301ß😀\u00a0\x07 ${x}=Z9 ',
  'Q7 first\r\nsecond\nthird Z9\n',
  `Q7${'long-'.repeat(2000)}Z9`,
];

const STEPS = [
  'Log    It is ${S}.    WARN',
  'Log    ${S}    formatter=repr    console=True',
  'Log    ${S}    formatter=ascii',
  'Log    <b>${{html.escape($S)}}</b>    html=True',
  'Log Many    ${{[$S, {"k": $S + chr(34) + chr(39)}]}}    ${{$S.encode()}}    ${{json.dumps($S)}}    ${{urllib.parse.quote($S)}}',
  'Log To Console    ${S}',
  'Log Variables',
  'VAR    ${cut}    ${SPACE * 195}${S}',
  '@{cut} =    Create List    ${SPACE * 295}${S}    ${{[$S]}}',
  'FOR    ${item}    IN    ${S}    ${SPACE * 195}${S}\n        No Operation\n    END',
  'Should Be Equal    ${S}    other',
  'Should Be Equal    ${S}    other    ignore_case=True    strip_spaces=True    collapse_spaces=True',
  'Should Be Equal    ${S}\\na\\nb\\nc    x\\ny\\nz\\n',
  'Should Be Equal    ${{[$S]}}    ${{[1]}}',
  '${caught} =    Run Keyword And Ignore Error    Convert To Integer    ${S}',
  'Fail    ${SPACE * 1552}${S}${SPACE * 5000}${S}${SPACE * 1552}',
  'Run Keyword    @{{["Log", $S]}}',
  'Run Keyword    Greet ${S}',
  'Set Test Message    ${S}',
  'Set Test Documentation    ${S}',
  'Set Tags    ${S}',
  'Set Suite Metadata    Name    ${S}',
  'GROUP    ${S}\n        No Operation\n    END',
  'Import Library    ${S}',
  'Log    ${${S}}',
  'Log    ${user_${S}}',
];

function run(secret: string, steps: readonly string[]) {
  const text = `*** Settings ***
Library    CryptoLibrary
Suite Setup    Conceal Text In Logs    \${S}
*** Variables ***
\${S}    %{SECRET}
*** Test Cases ***
${steps.map((step, index) => `Step ${index}\n    ${step}`).join('\n')}
*** Keywords ***
Greet \${name}
    [Documentation]    For \${S}.
    RETURN    \${name}`;
  const host = { environment: new Map([['SECRET', secret]]) };
  return runSuite(text, { host, options: { logLevel: 'TRACE' }, explain: true });
}

describe.each(SECRETS.map((secret) => [secret.slice(0, 20), secret]))('%j', (_, secret) => {
  test('is in no event, in any form', async () => {
    const { events, tests } = await run(secret, STEPS);
    expect(events.map((event) => JSON.stringify(event)).filter((text) => /Q7|Z9/i.test(text))).toEqual([]);
    const unmasked = tests.filter((result) => !JSON.stringify(result).includes('***')).map(({ name }) => name);
    expect(unmasked).toEqual([]);
  });
});

test('the suite itself still sees the text, and other text is left alone', async () => {
  const { tests } = await run('world', [
    'Run Keyword And Expect Error    EQUALS:${S}!    Fail    ${S}!',
    'Fail    Hello, world!',
  ]);
  expect(tests.map(({ message }) => message)).toEqual(['', 'Hello, ***!']);
});

test('a name is reported whole when a secret in it looks like an attribute', async () => {
  const { tests } = await run('pass.word', ['Log    ${user_${S}}', "Log    ${S.index('x${S}')}"]);
  expect(tests.map(({ message }) => message)).toEqual([
    "Variable '${user_***}' not found.",
    "Resolving variable '${S.index('x***')}' failed: ValueError: substring not found",
  ]);
});

test("a literal text is hidden in the keyword's own row", async () => {
  const { events } = await run('other', ['Conceal Text In Logs    Q7=Z9']);
  expect(events.filter((event) => event.kind === 'start').at(-1).node.args).toEqual(['***']);
});

test('a step that runs again is sent as the same node', async () => {
  const { events } = await run('world', ['FOR    ${i}    IN    1    2\n        Log    world\n    END']);
  const nodes = events.filter((event) => event.kind === 'start' && event.node.name === 'Log').map(({ node }) => node);
  expect(nodes.map(({ args }) => args)).toEqual([['***'], ['***']]);
  expect(nodes[0]).toBe(nodes[1]);
});

test('a Python library cannot print or raise the text either', async () => {
  const library = `import logging, sys
from robot.libraries.BuiltIn import BuiltIn

def spill():
    secret = 'Q7' + '-Z9'
    BuiltIn().run_keyword('Conceal Text In Logs', secret)
    print(secret)
    print(secret, file=sys.__stdout__, flush=True)
    logging.warning(secret)
    raise KeyError(secret)`;
  const text = '*** Settings ***\nLibrary    CryptoLibrary\nLibrary    leaky.py\n*** Test Cases ***\nTest    Spill';
  const setup = { files: { 'leaky.py': library }, userCode: true, options: { logLevel: 'TRACE' } };
  const { events, tests } = await runSuite(text, setup);
  expect(tests[0].message).toBe("KeyError: '***'");
  expect(events).toContainEqual({ kind: 'console', stream: 'stdout', text: '***\n' });
  expect(events.filter((event) => JSON.stringify(event).includes('Q7-Z9'))).toEqual([]);
});
