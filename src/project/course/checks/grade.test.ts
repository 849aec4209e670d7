import { describe, expect, it } from 'vitest';
import { runRequest } from '../../../testing/run-request';
import { readCourse } from '../reading/read-course';
import { gradeLesson } from './grade';

const SUITE = `*** Settings ***
Documentation    About mocha.

*** Variables ***
\${DRINK} =    tea    # not latte

*** Test Cases ***
Orders
    [Tags]    smoke
    \${cup} =    Given Brew    \${DRINK}
    Run Keyword And Ignore Error    Fail    Spilt
    IF    False    Sleep    1
    Should Be Equal    \${cup}    cup of tea

Pays
    Log    Paying
    Should Be Equal    2    3

*** Keywords ***
Brew
    [Arguments]    \${drink}
    Log    Brewing \${drink}
    RETURN    cup of \${drink}
`;

function lessonWith(checks, others = {}) {
  const files = {
    'course.md': '---\nversion: 1\n---\n# Course',
    'l/lesson.md': '# Lesson\n## Task\nDo.',
    'l/checks.yaml': JSON.stringify(checks.map((check) => ({ goal: 'Goal', ...check }))),
    'l/starter/s.robot': SUITE,
    'l/starter/lib.txt': 'def brew(drink):\n',
    'l/solution/s.robot': SUITE,
    ...others,
  };
  const { course, mistakes } = readCourse(new Map(Object.entries(files)));
  expect(mistakes).toBeUndefined();
  return course.lessons[0];
}

async function feedback(check, suite = SUITE) {
  const lesson = lessonWith([check]);
  const [{ state, shortfall }] = await gradeLesson(
    lesson,
    new Map([...lesson.starter, ['s.robot', suite]]),
    runRequest,
  );
  return shortfall ? `${shortfall.line ?? '-'}: ${shortfall.reason}` : state;
}

it.each([
  [{ test: 'orders', status: 'pass', tags: 'SMOKE' }, 'met'],
  [{ status: 'PASS' }, "17: Test 'Pays' failed: 2 != 3"],
  [{ test: 'Orders', status: 'FAIL' }, "8: Test 'Orders' passed, but it should fail."],
  [{ test: 'Order', status: 'PASS' }, "-: No test named 'Order' was run. There is one named 'Orders'."],
  [{ test: 'Pays', message: '2 != *' }, 'met'],
  [{ test: 'Pays', message: '3*' }, "15: Test 'Pays' ended with the message '2 != 3', not '3*'."],
  [{ test: '*s', tags: 'smoke' }, "15: Test 'Pays' does not have the tag 'smoke'. It has no tags."],
  [{ selects: 'Orders', options: '-i smoke' }, 'met'],
  [{ selects: 'Orders' }, "-: Test 'Pays' was run, but it should be left out."],
  [{ selects: ['Orders', 'Pays'], options: '-i smoke' }, "-: Test 'Pays' was left out, but it should run."],
  [{ status: 'PASS', options: '-i none' }, "-: Suite 'Project' contains no tests matching tag 'none'."],
  [{ test: 'Orders', runs: ['brew    tea', 'Brew    ${DRINK}', 'BuiltIn.Log', 'RETURN'] }, 'met'],
  [{ test: 'Orders', runs: 'Brew    latte' }, "10: Test 'Orders' ran 'Given Brew' with 'tea', but never with 'latte'."],
  [{ test: 'Orders', runs: 'Sleep' }, "8: Test 'Orders' did not run 'Sleep'."],
  [{ test: 'Orders', runs: 'Fail' }, "11: Test 'Orders' ran 'Fail', but it failed with 'Spilt'."],
  [{ test: 'Pays', runs: 'Brew' }, "15: Test 'Pays' did not run 'Brew'."],
  [{ runs: ['Brew', 'Should*'], 'in-order': true }, 'met'],
  [{ runs: ['Should*', 'Brew'], 'in-order': true }, "-: The run did not run 'Brew' after 'Should*'."],
  [{ fails: 'Fail    Spilt' }, 'met'],
  [{ fails: 'Brew' }, "10: The run ran 'Given Brew', but it should have failed."],
  [{ keyword: 'Brew', logs: 'Brewing *', 'never-logs': 'Paying' }, 'met'],
  [{ keyword: 'Brew', logs: 'brewing *' }, "10: Keyword 'Brew' did not log 'brewing *'."],
  [{ keyword: 'Grind', runs: 'Log' }, "-: Keyword 'Grind' was never called."],
  [{ 'never-logs': 'Pay*' }, "16: The run logged 'Paying'."],
  [{ has: ['${drink}    TEA', '[Tags]    smoke', '${cup} =    *brew'], lacks: ['*latte*', '*mocha*'] }, 'met'],
  [{ has: '[Tags]    smoke    *' }, "-: The project has no row with '[Tags]    smoke    *'."],
  [{ test: 'Pays', has: 'FOR' }, "15: Test 'Pays' has no row with 'FOR'."],
  [{ test: 'Pays', has: 'Pays' }, "15: Test 'Pays' has no row with 'Pays'."],
  [{ keyword: 'Brew', lacks: '*cup*' }, "23: Keyword 'Brew' still has 'cup'."],
  [{ keyword: 'Brev', has: 'Log' }, "-: There is no keyword named 'Brev'. There is one named 'Brew'."],
  [{ file: 'lib.txt', has: 'def brew(' }, 'met'],
  [{ file: 'lib.txt', lacks: 'drink' }, "1: File 'lib.txt' still has 'drink'."],
])('judges %j', async (check, expected) => {
  expect(await feedback(check)).toBe(expected);
});

describe('unchanged', () => {
  const CHANGED = "Test 'Pays' has been changed, and must stay as it was.";
  it.each([
    ['layout and comments', SUITE.replace('    Log    Paying', '\tLog\n    ...    Paying    # Now.'), 'met'],
    ['another test', SUITE.replace('cup of tea', 'cup'), 'met'],
    ['a cell', SUITE.replace('2    3', '2    2'), `17: ${CHANGED}`],
    ['the last row', SUITE.replace('    Should Be Equal    2    3\n', ''), `15: ${CHANGED}`],
    ["a step on the name's line", SUITE.replace('Pays\n', 'Pays    Pass Execution    Done\n'), `15: ${CHANGED}`],
  ])('after a change to %s', async (_, suite, expected) => {
    expect(await feedback({ test: 'Pays', unchanged: true }, suite)).toBe(expected);
  });
});

it('names the error that kept a test from running', async () => {
  expect(await feedback({ test: 'Orders', status: 'PASS' }, '*** Tests ***\nOrders\n    Log    1')).toMatch(/no tests/);
});

it('runs a variant over the files, once, and only when the other checks are met', async () => {
  const variant = { variant: 'right', test: 'Pays', status: 'PASS' };
  const others = { 'l/variants/right/s.robot': SUITE.replace('2    3', '2    2') };
  const grade = async (checks) => {
    const lesson = lessonWith(checks, others);
    const requests = [];
    const verdicts = await gradeLesson(
      lesson,
      lesson.starter,
      (request) => requests.push(request) && runRequest(request),
    );
    return [requests.length, ...verdicts.map(({ state }) => state)];
  };
  expect(await grade([variant, { runs: 'Brew' }, variant, { logs: 'Paying' }])).toEqual([
    2,
    'met',
    'met',
    'met',
    'met',
  ]);
  expect(await grade([variant, { status: 'PASS' }])).toEqual([1, 'waiting', 'unmet']);
});
