import { describe, expect, it } from 'vitest';
import { debugSuite, SUITE } from './fixtures/debug-suite';

const evaluate = (text: string) => ({ kind: 'evaluate', text });

const FILE = `*** Settings ***
Suite Setup    Fail    Must not run
Test Setup    Fail    Must not run
*** Variables ***
\${GREETING}    Hello
*** Test Cases ***
Test
    Fail    Must not run
*** Keywords ***
Greet
    [Arguments]    \${name}=you
    RETURN    \${GREETING}, \${name}
`;

async function type(...inputs: string[]) {
  const { reports, output } = await debugSuite(FILE, { debug: 'console', answers: inputs.map(evaluate) });
  return { ...reports.at(-1).result, output };
}

describe('the console by itself', () => {
  it.each([
    ['Greet', { value: "'Hello, you'", steps: 'Greet' }],
    ['Greet    Ada', { value: "'Hello, Ada'" }],
    ['Log    Hi', { value: undefined, output: ['message: Hi'] }],
    ['Log    Careful    WARN', { output: ['warning: Careful'] }],
    ['${x} =    Greet', { output: ['message: ${x} = Hello, you'] }],
    ['${GREETING}', { value: "'Hello'" }],
    ['${GREETING}[0]', { value: "'H'" }],
    ['$GREETING.upper()', { value: "'HELLO'", steps: 'Evaluate    $GREETING.upper()' }],
    ['${1} + 2', { value: '3' }],
    ['[1, $GREETING]', { value: "[1, 'Hello']", steps: 'Evaluate    [1, $GREETING]' }],
    ['[c for c in $GREETING if c == "l"]', { value: "['l', 'l']" }],
    ['[]', { value: '[]' }],
    ['[Tags]', { failure: expect.stringContaining('cannot be used here') }],
    ['None', { value: 'None' }],
    ['FOR    ${i}    IN    a    b\n    Log    ${i}\nEND', { output: ['message: a', 'message: b'] }],
    ['Fail    Oops', { failure: 'Oops', output: [] }],
    ['Gret', { failure: expect.stringMatching(/^No keyword with name 'Gret' found/) }],
    ['1 / 0', { failure: expect.stringContaining('ZeroDivisionError') }],
    ['${nope}', { failure: expect.stringContaining("Variable '${nope}' not found.") }],
    ['FOR    ${i}    IN    a\n    No Operation', { failure: 'FOR loop must have closing END.' }],
    ['[Tags]    a', { failure: expect.stringContaining('cannot be used here') }],
  ])('takes %j', async (input, expected) => {
    expect(await type(input)).toMatchObject(expected);
  });

  it('keeps variables and imports, also after a fatal error', async () => {
    const inputs = ['Library    Collections', 'VAR    @{l}    a', 'Fatal Error', 'Append To List    ${l}    b', '@{l}'];
    expect((await type(...inputs)).value).toBe("['a', 'b']");
  });

  it('can be interrupted, and goes on', async () => {
    const interrupt = (_report, { instruments }) => {
      setImmediate(() => instruments.steer({ kind: 'interrupt' }));
      return evaluate('WHILE    True    limit=NONE\n    No Operation\nEND');
    };
    const { reports } = await debugSuite(FILE, { debug: 'console', answers: [interrupt, evaluate('Greet')] });
    expect(reports.slice(1).map(({ result }) => result.failure ?? result.value)).toEqual([
      'Execution terminated by signal',
      "'Hello, you'",
    ]);
  });
});

describe('the console in a paused run', () => {
  const TEXT = `*** Test Cases ***
Test
    VAR    \${x}    outer
    Inner
    Should Be Equal    \${x}    changed
*** Keywords ***
Inner
    VAR    \${x}    inner
    Should Be Equal    \${x}    inner
Helper
    No Operation
`;
  const debug = { pausesAtFailures: true, breakpoints: [9, 11].map((line) => ({ source: SUITE, line })) };

  it('works in the selected frame, and leaves no trace in the log or the verdict', async () => {
    const inCaller = ['Helper', '${x}', 'VAR    ${x}    changed', 'Fail'].map(evaluate);
    const answers = [evaluate('${x}'), { kind: 'view', frame: 1, toggled: [] }, ...inCaller];
    const { reports, verdicts, store } = await debugSuite(TEXT, { debug, answers });
    expect(reports.flatMap(({ result }) => result?.value ?? [])).toEqual(["'inner'", "'outer'"]);
    expect(reports).toHaveLength(answers.length + 1);
    expect(verdicts).toEqual(['PASS']);
    expect(store.nodes.map((node) => node.name)).not.toContain('Helper');
  });
});
