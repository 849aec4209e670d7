import { describe, expect, it } from 'vitest';
import { debugSuite, linesOf, SUITE } from './fixtures/debug-suite';

const resume = (motion) => ({ kind: 'resume', motion });
const at = (...breakpoints) => ({
  pausesAtFailures: true,
  breakpoints: breakpoints.map((one) => ({ source: SUITE, ...(typeof one === 'number' ? { line: one } : one) })),
});
/** The body's first line is line 3. */
const test = (body: string, rest = '') => `*** Test Cases ***\nTest\n${body.replace(/^/gm, '    ')}\n${rest}`;
const places = ({ reports }) => reports.map(({ pause }) => `${pause.reason} ${pause.stack[0].line}`);

const NESTED = `*** Test Cases ***
First
    VAR    \${name}    outer
    \${sum} =    Add    1    2
    Log    \${sum}
Second
    No Operation
*** Keywords ***
Add
    [Arguments]    \${a: int}    \${b: int}
    \${sum} =    Evaluate    $a + $b
    RETURN    \${sum}
`;

describe('breakpoints', () => {
  it('pause before their line, with the call stack and its variables', async () => {
    const answers = [{ kind: 'view', frame: 1, toggled: [] }];
    const { reports } = await debugSuite(NESTED, { debug: at(11), answers });
    expect(reports[0].pause.stack).toEqual([
      { name: 'Add', source: SUITE, line: 11 },
      { name: 'First', source: SUITE, line: 4 },
    ]);
    expect(reports.map(({ variables }) => linesOf(variables))).toEqual([
      ['Local', '  ${a} 1', '  ${b} 2'],
      ['Local', "  ${name} 'outer'"],
    ]);
  });

  it.each([
    ['a loop, once for each round', 'FOR    ${i}    IN    a    b\n    No Operation\nEND', 3, 2],
    ['an inline IF, once', 'IF    True    No Operation', 3, 1],
    ['an ELSE IF that is not taken', 'IF    False\n    Fail\nELSE IF    False\n    Fail\nEND', 5, 1],
    ['an ELSE IF that is taken, once', 'IF    False\n    Fail\nELSE IF    True\n    No Operation\nEND', 5, 1],
    ['an EXCEPT', 'TRY\n    Fail\nEXCEPT\n    No Operation\nEND', 5, 1],
    ['a teardown', 'No Operation\n[Teardown]    No Operation', 4, 1],
    ['no step that is not run', 'IF    False\n    Fail\nEND', 4, 0],
  ])('pause at %s', async (_name, body, line, count) => {
    expect(places(await debugSuite(test(body), { debug: at(line) }))).toEqual(Array(count).fill(`breakpoint ${line}`));
  });

  const LOOP = test('FOR    ${i}    IN RANGE    4\n    No Operation\nEND');

  it.each([3, 4])('with a condition on line %i pause only when it holds', async (line) => {
    const { reports } = await debugSuite(LOOP, { debug: at({ line, condition: '$i % 3 == 0' }) });
    expect(reports.map(({ variables }) => variables[1].text)).toEqual(['0', '3']);
  });

  it('with an invalid condition pause and say why', async () => {
    const { reports } = await debugSuite(test('No Operation'), { debug: at({ line: 3, condition: '$nope' }) });
    expect(reports[0].pause.remark).toMatch(/^The breakpoint's condition is invalid: .*'\$nope' not found/);
  });

  it('with a message log it and go on', async () => {
    const debug = at({ line: 4, condition: '${i} > 1', message: 'i is ${i}' });
    expect(await debugSuite(LOOP, { debug })).toMatchObject({
      reports: [],
      output: ['log point: i is 2', 'log point: i is 3'],
    });
  });

  it('can be changed while the run goes on', async () => {
    const move = (_report, { instruments }) => {
      instruments.steer({ kind: 'settings', ...at(7) });
      return resume('continue');
    };
    expect(places(await debugSuite(NESTED, { debug: at(3, 4), answers: [move] }))).toEqual([
      'breakpoint 3',
      'breakpoint 7',
    ]);
  });
});

describe('stepping', () => {
  it.each([
    [4, 'over over', [5, 7]],
    [4, 'into into into', [11, 12, 5]],
    [11, 'over over', [12, 5]],
    [11, 'out out', [5, 7]],
  ])('from line %i, %s', async (line, motions, lines) => {
    const run = await debugSuite(NESTED, { debug: at(line), answers: motions.split(' ').map(resume) });
    expect(places(run).slice(1)).toEqual(lines.map((one) => `step ${one}`));
  });
});

describe('a failure', () => {
  const KEYWORDS = '*** Keywords ***\nBreak Down\n    Fail    Oops';

  it.each([
    ['Break Down', [6]],
    ['Skip', []],
    ['Run Keyword And Ignore Error    Break Down', []],
    ['Run Keyword And Expect Error    Oops    Break Down', []],
    ['Run Keyword And Expect Error    Other    Break Down', [3]],
    ['Wait Until Keyword Succeeds    2x    0    Break Down', [3]],
    ['Run Keyword And Continue On Failure    Break Down\nFail', [7, 4]],
    ['TRY\n    Break Down\nEXCEPT    Oops\n    No Operation\nEND', []],
    ['TRY\n    Break Down\nEXCEPT    Other\n    No Operation\nEND', [10]],
    ['TRY\n    Fail    a\nEXCEPT\n    Break Down\nEND', [10]],
    ['TRY\n    Break Down\nFINALLY\n    No Operation\nEND', [10]],
    ['IF    $nope\n    No Operation\nEND', [3]],
    ['No Such Keyword', [3]],
  ])('in %j pauses at %j', async (body, lines) => {
    const run = await debugSuite(test(body, KEYWORDS), { debug: at() });
    expect(places(run)).toEqual(lines.map((line) => `failure ${line}`));
  });

  it('is told by its message, and passed over when the user has said so', async () => {
    const text = test('Break Down', KEYWORDS);
    expect((await debugSuite(text, { debug: at() })).reports[0].pause.remark).toBe('Oops');
    expect((await debugSuite(text, { debug: { ...at(), pausesAtFailures: false } })).reports).toEqual([]);
  });
});

describe('a pause', () => {
  const linger = (_report, { wait }) => {
    wait(60_000);
    return { kind: 'evaluate', text: 'Sleep    1 min' };
  };

  it.each([
    ['a test timeout', '[Timeout]    1 s\nNo Operation\nSleep    0.5 s', ''],
    [
      'a WHILE limit',
      'WHILE    not $done    limit=1 s\n    VAR    ${done}    ${{$seen.append(1) or len($seen) > 1}}\nEND',
      '*** Variables ***\n@{seen}\n${done}    ${False}',
    ],
  ])('does not count against %s', async (_name, body, rest) => {
    const { verdicts, reports } = await debugSuite(test(body, rest), { debug: at(4), answers: [linger] });
    expect(reports[1].result.failure).toBeUndefined();
    expect(verdicts).toEqual(['PASS']);
  });

  it('leaves a timeout in force', async () => {
    const text = test('[Timeout]    1 s\nNo Operation\nSleep    2 s');
    expect((await debugSuite(text, { debug: at(4), answers: [linger] })).verdicts).toEqual([
      'FAIL: Test timeout 1 second exceeded.',
    ]);
  });

  it('ends at Stop, and the teardown runs without another', async () => {
    const stop = (_report, controls) => new Promise(() => controls.stop());
    const run = await debugSuite(test('No Operation\n[Teardown]    Fail    Torn down'), {
      debug: at(3, 4),
      answers: [stop],
    });
    expect(places(run)).toEqual(['breakpoint 3']);
    expect(run.verdicts).toEqual(['FAIL: Execution terminated by signal\n\nAlso teardown failed:\nTorn down']);
  });

  it('in a call from Python is made up for when that has returned', async () => {
    const library = `from robot.libraries.BuiltIn import BuiltIn\ndef call_back():\n    BuiltIn().run_keyword('Inner')\n`;
    const text = test(
      'Call Back',
      '*** Keywords ***\nInner\n    No Operation\n    No Operation\n*** Settings ***\nLibrary    lib.py',
    );
    const run = await debugSuite(text, { debug: at(6, { line: 7, message: 'here' }), files: { 'lib.py': library } });
    expect(run).toMatchObject({ verdicts: ['PASS'], output: ['log point: here'] });
    expect(places(run)).toEqual(['breakpoint 3']);
    expect(run.reports[0].pause.remark).toContain('suite.robot:6 was reached in a call from Python');
  }, 60_000);
});

describe('variables', () => {
  const edit = (name, expression) => (report) => ({
    kind: 'edit',
    id: report.variables.findLast((row) => row.name === name).id,
    expression,
  });
  const open =
    (...names) =>
    (report) => ({
      kind: 'view',
      frame: 0,
      toggled: report.variables.filter(({ name }) => names.includes(name)).map(({ id }) => id),
    });

  it('are grouped by scope, without those that are hidden by another', async () => {
    const body = ['GLOBAL', 'SUITE', 'TEST', 'LOCAL'].map((scope) => `VAR    \${${scope}}    x    scope=${scope}`);
    const text = test(
      `${body.join('\n')}\nVAR    \${hidden}    near\nNo Operation`,
      '*** Variables ***\n${hidden}    far',
    );
    const { reports } = await debugSuite(text, { debug: at(8) });
    expect(linesOf(reports[0].variables).join('|')).toBe(
      "Local|  ${hidden} 'near'|  ${LOCAL} 'x'|Test|  ${TEST} 'x'|Suite|  ${SUITE} 'x'|Global|  ${GLOBAL} 'x'",
    );
  });

  it('can be edited, also inside a value, and a bad expression changes nothing', async () => {
    const text = test('VAR    ${n}    ${1}\nVAR    &{d}    k=v\nNo Operation\nFail    ${n} ${d.k}');
    const answers = [edit('${n}', '$n + 1'), edit('${n}', 'oops'), open('&{d}'), edit("'k'", "'w'")];
    const { reports, verdicts } = await debugSuite(text, { debug: at(5), answers });
    expect(reports[2].result.failure).toContain("name 'oops' is not defined");
    expect(verdicts).toEqual(['FAIL: 2 w']);
  });

  it('list a long value in ranges', async () => {
    const text = test('VAR    ${many}    ${{list(range(25000))}}\nNo Operation');
    const { reports } = await debugSuite(text, { debug: at(4), answers: [open('@{many}')] });
    expect(linesOf(reports[1].variables).slice(2)).toEqual([
      '    [0 … 9999]',
      '    [10000 … 19999]',
      '    [20000 … 24999]',
    ]);
  });

  it('show no secret and no concealed text', async () => {
    const text = test(
      'VAR    ${secret: Secret}    %{NONE=hush}\nVAR    @{words}    ${secret}    ${{"swo" + "rdfish"}}\nFail    ${words}[1]',
    );
    const { reports, output } = await debugSuite(text, {
      debug: at({ line: 5, message: '${secret} ${words}[1]' }),
      answers: [
        open('@{words}', '${secret}'),
        { kind: 'evaluate', text: '$words' },
        { kind: 'evaluate', text: 'int($words[1])' },
      ],
      onStart: (run) => run.log.conceal('swordfish'),
    });
    expect(reports[2].result.value).toBe("[Secret(value=<secret>), '***']");
    expect(JSON.stringify([reports, output])).not.toMatch(/hush|sword/);
  });
});
