import { describe, expect, test } from 'vitest';
import { runSuite, runTest } from '../../testing/run-suite';

const verdicts = (results) => results.map(({ status, message }) => `${status} ${message}`.trim());

describe('a test', () => {
  test.each([
    ['[Setup]    Fail    a\nFail    b', 'FAIL Setup failed:\na'],
    ['No Operation\n[Teardown]    Fail    b', 'FAIL Teardown failed:\nb'],
    ['Fail    a\n[Teardown]    Fail    b', 'FAIL a\n\nAlso teardown failed:\nb'],
    ['Fail    *HTML*<b>\n[Teardown]    Fail    <i>', 'FAIL *HTML*<b>\n\nAlso teardown failed:\n&lt;i&gt;'],
    ['Fail    <b>\n[Teardown]    Fail    *HTML*<i>', 'FAIL *HTML* &lt;b&gt;\n\nAlso teardown failed:\n<i>'],
    ['Set Test Message    *HTML*<b>\nSet Test Message    <i>    append=True', 'PASS *HTML*<b> &lt;i&gt;'],
    ['Fail    a\n[Teardown]    Skip    b', 'SKIP Skipped in teardown:\nb\n\nEarlier message:\na'],
    ['Skip    a\n[Teardown]    Fail    b', 'SKIP a\n\nAlso teardown failed:\nb'],
    ['Fail    <\n[Teardown]    Fail    *HTML*<b>', 'FAIL *HTML* &lt;\n\nAlso teardown failed:\n<b>'],
    ['Pass Execution    Enough\nFail', 'PASS Enough'],
    ['Run Keyword And Continue On Failure    Fail    a\nPass Execution    Enough', 'FAIL a'],
    ['Run Keyword And Continue On Failure    Fail    a\nSkip    b', 'SKIP b\n\nAlso failure occurred:\na'],
    ['[Tags]    robot:continue-on-failure\nFail    a\nFail    b', 'FAIL Several failures occurred:\n\n1) a\n\n2) b'],
    ['[Tags]    robot:skip\nFail', "SKIP Test skipped using 'robot:skip' tag."],
    [
      '[Tags]    robot:skip-on-failure\nFail    a',
      "SKIP Failed test skipped using 'robot:skip-on-failure' tag.\n\nOriginal failure:\na",
    ],
    ['[Template]    Fail\na\nb', 'FAIL Several failures occurred:\n\n1) a\n\n2) b'],
    ['[Template]    Fail\n[Tags]    robot:stop-on-failure\na\nb', 'FAIL a'],
    ['[Template]    Skip\na\nb', 'SKIP All iterations skipped.'],
    ['[Template]    Run Keyword\nSkip\nNo Operation', 'PASS'],
    ['[Setup]    ${None}\nNo Operation', 'PASS'],
    ['[Tags]    empty', 'FAIL Test cannot be empty.'],
  ])('%j', async (body, verdict) => {
    expect(verdicts([await runTest(body)])).toEqual([verdict]);
  });

  test('a long message loses its middle', async () => {
    const { message } = await runTest("Fail    ${{'\\n'.join(map(str, range(100)))}}", {
      options: { maxErrorLines: 10 },
    });
    expect(message).toBe('0\n1\n2\n3\n4\n    [ Message content over the limit has been removed. ]\n95\n96\n97\n98\n99');
  });
});

describe('a suite', () => {
  const tests = '*** Test Cases ***\nFirst\n    Fail    a\nSecond\n    No Operation\n';

  test('a failed setup fails its tests, and its teardown still runs', async () => {
    const run = await runSuite(`*** Settings ***\nSuite Setup    Fail    s\nSuite Teardown    Fail    t\n${tests}`);
    expect(verdicts(run.tests)).toEqual(Array(2).fill('FAIL Parent suite setup failed:\ns'));
    expect(verdicts(run.suites)).toEqual(['FAIL Suite setup failed:\ns\n\nAlso suite teardown failed:\nt']);
  });

  test('a skipped setup reaches the tests of child suites', async () => {
    const files = { 'all/__init__.robot': '*** Settings ***\nSuite Setup    Skip    s', 'all/child.robot': tests };
    const run = await runSuite('', { files, paths: ['all'] });
    expect(verdicts(run.tests)).toEqual(Array(2).fill('SKIP Skipped in parent suite setup:\ns'));
  });

  test('its teardown sees the status and the summary', async () => {
    const run = await runSuite(
      `*** Settings ***\nSuite Teardown    Log    \${SUITE STATUS}: \${SUITE MESSAGE}\n${tests}`,
    );
    expect(run.suites[0].log).toEqual(['TEARDOWN Log [PASS]', '  INFO: FAIL: 2 tests, 1 passed, 1 failed']);
  });

  test('exit on failure fails and tags the remaining tests', async () => {
    const run = await runSuite(tests, { options: { exitOnFailure: true } });
    expect(verdicts(run.tests)).toEqual(['FAIL a', 'FAIL Failure occurred and exit-on-failure mode is in use.']);
    expect(run.tests.map(({ node }) => node.tags)).toEqual([[], ['robot:exit']]);
  });

  test('exit on error stops at a failed import', async () => {
    const run = await runSuite(`*** Settings ***\nLibrary    Missing\n${tests}`, { options: { exitOnError: true } });
    expect(verdicts(run.tests)).toEqual(Array(2).fill('FAIL Error occurred and exit-on-error mode is in use.'));
  });
});

describe('timeouts', () => {
  const sections = '*** Keywords ***\nSlow\n    [Timeout]    1s\n    Sleep    1h\n    [Teardown]    Sleep    5s';

  test("a test's timeout interrupts a sleep and cannot be ignored", async () => {
    const { message } = await runTest('[Timeout]    2s\nRun Keyword And Ignore Error    Sleep    1h');
    expect(message).toBe('Test timeout 2 seconds exceeded.');
  });

  test("a keyword's timeout spares its teardown", async () => {
    const { message, log } = await runTest('[Timeout]    1min\nSlow', { sections });
    expect(message).toBe('Keyword timeout 1 second exceeded.');
    expect(log.at(-1)).toBe('    INFO: Slept 5 seconds.');
  });

  test('an invalid timeout fails the first keyword', async () => {
    const { message } = await runTest('[Timeout]    soon\nNo Operation');
    expect(message).toBe("Setting test timeout failed: Invalid time string 'soon'.");
  });
});

describe('Stop', () => {
  test.each([
    ['a sleep', 'Sleep    1h'],
    ['a loop with no keyword in it', 'WHILE    True    limit=NONE\n        CONTINUE\n    END'],
  ])('ends %s, and teardowns run', async (_, body) => {
    const text = `*** Test Cases ***\nFirst\n    ${body}\n    [Teardown]    Sleep    1s\nSecond\n    No Operation`;
    const onEvent = (event, stop) => event.kind === 'start' && event.node.type === 'TEST' && stop();
    const run = await runSuite(text, { onEvent });
    expect(verdicts(run.tests)).toEqual([
      'FAIL Execution terminated by signal',
      'FAIL Test execution stopped due to a fatal error.',
    ]);
    expect(run.tests[0].log.at(-1)).toBe('  INFO: Slept 1 second.');
  });
});
