import { describe, expect, test } from 'vitest';
import { runSuite, runTest } from '../../../testing/run-suite';

const keywords = (text) => ({ sections: `*** Keywords ***\n${text}` });

describe('a user keyword', () => {
  test('takes arguments, returns values and keeps its variables to itself', async () => {
    const { log, status } = await runTest(
      '${a}    ${b} =    Swap    1    second=2\nVariable Should Not Exist    $first',
      keywords('Swap\n    [Arguments]    ${first}    ${second}=x\n    RETURN    ${second}    ${first}\n    Fail'),
    );
    expect(status).toBe('PASS');
    expect(log.slice(0, 5)).toEqual([
      'Swap [PASS]',
      '  RETURN [PASS]',
      '  Fail [NOT RUN]',
      '  INFO: ${a} = 2',
      '  INFO: ${b} = 1',
    ]);
  });

  test('returns its value after a continuable failure', async () => {
    const { log } = await runTest(
      '${x} =    Flaky',
      keywords('Flaky\n    Run Keyword And Continue On Failure    Fail\n    RETURN    kept'),
    );
    expect(log.at(-1)).toBe('  INFO: ${x} = kept');
  });

  test('its teardown sees its status and adds to its message', async () => {
    const { message } = await runTest(
      'Broken',
      keywords('Broken\n    Fail    a\n    [Teardown]    Fail    ${KEYWORD STATUS}'),
    );
    expect(message).toBe('a\n\nAlso keyword teardown failed:\nFAIL');
  });

  test('endless recursion is stopped', async () => {
    const { message } = await runTest('Again', keywords('Again\n    IF    True    Run Keyword    Again'));
    expect(message).toBe('Recursive execution stopped.');
  });

  test('robot:flatten keeps only the messages', async () => {
    const { log } = await runTest(
      'Flat\nNo Operation',
      keywords('Flat\n    [Tags]    robot:flatten\n    IF    1    Log    a'),
    );
    expect(log).toEqual(['Flat [PASS]', '  INFO: a', 'No Operation [PASS]']);
  });

  test('a deprecated one warns', async () => {
    const { log } = await runTest(
      'Old',
      keywords('Old\n    [Documentation]    *DEPRECATED* Use New.\n    No Operation'),
    );
    expect(log[1]).toBe("  WARN: Keyword 'Old' is deprecated. Use New.");
  });
});

describe('lookup', () => {
  const logging = (name, text) => `${name}\n    Log    ${text}\n`;
  const files = {
    'one.resource': `*** Keywords ***\n${logging('Shared', 'one')}${logging('Hidden', 'one')}    [Tags]    robot:private`,
    'two.resource': `*** Keywords ***\n${logging('Shared', 'two')}${logging('Hidden', 'two')}`,
  };
  const own = logging('Buy ${item}', 'any') + logging('Buy ${count} books', 'books') + logging('Buy nothing', 'exact');
  const call = async (body) => {
    const imports = '*** Settings ***\nResource    one.resource\nResource    two.resource\n';
    const { log, message } = await runTest(body, { files, sections: `${imports}*** Keywords ***\n${own}` });
    return message || log.at(-1).trim();
  };

  test.each([
    ['buy_NOTHING', 'INFO: exact'],
    ['Buy tea', 'INFO: any'],
    ['Given buy 2 books', 'INFO: books'],
    ['TWO.Shared', 'INFO: two'],
    ['Hidden', 'INFO: two'],
    ['Set Library Search Order    two\nShared', 'INFO: two'],
    [
      'Shared',
      "Multiple keywords with name 'Shared' found. Give the full name of the keyword you want to use:\n    one.Shared\n    two.Shared",
    ],
    ['Sharedd', "No keyword with name 'Sharedd' found. Did you mean:\n    one.Shared\n    two.Shared"],
    [
      'Catenate several words here',
      "No keyword with name 'Catenate several words here' found. Did you try using keyword 'BuiltIn.Catenate' and " +
        'forgot to use enough whitespace between keyword and arguments?',
    ],
  ])('%j', async (body, expected) => {
    expect(await call(body)).toBe(expected);
  });
});

test('failed imports are execution errors that name their line', async () => {
  const { errors } = await runSuite(
    '*** Settings ***\nResource    gone.resource\nLibrary    Process\n*** Test Cases ***\nT\n    Log    a',
  );
  expect(errors).toEqual([
    "ERROR: Error in file '/project/suite.robot' on line 2: Resource file 'gone.resource' does not exist.",
    "ERROR: Error in file '/project/suite.robot' on line 3: Importing library 'Process' failed: Process is not " +
      'available in Robopad, because it starts other programs, which a run in a browser cannot do. Run this suite ' +
      'with Robot Framework itself.',
  ]);
});

test('a dry run checks calls without running library keywords', async () => {
  const { log, message } = await runTest('Fail\nRun Keyword If    0    Log', { options: { dryRun: true } });
  expect(log.slice(0, 3)).toEqual(['Fail [NOT RUN]', 'Run Keyword If [FAIL]', '  Log [FAIL]']);
  expect(message).toBe("Keyword 'BuiltIn.Log' expected 1 to 6 arguments, got 0.");
});

test('an explained run tells resolved arguments and the sides of a failed comparison', async () => {
  const text = '*** Test Cases ***\nT\n    Should Be Equal    ${{[1, 2]}}    ${{list(range(10**5))}}    msg=No';
  const { events } = await runSuite(text, { explain: true });
  const { values } = events.find(({ kind }) => kind === 'arguments');
  expect([values[0], values[1].length, values[2]]).toEqual(['[1, 2]', 301, "msg='No'"]);
  expect(events.find(({ kind }) => kind === 'comparison').first).toBe('1\n2');
});

test('resource and variable files are also looked for in PYTHONPATH', async () => {
  const files = { 'lib/r.resource': '*** Keywords ***\nBrew\n    Fail    ${DRINK}', 'lib/v.json': '{"DRINK": "tea"}' };
  const text = '*** Settings ***\nResource    r.resource\nVariables    v.json\n*** Test Cases ***\nOne    Brew';
  const { tests } = await runSuite(text, { files, host: { environment: new Map([['PYTHONPATH', 'none:lib']]) } });
  expect(tests[0].message).toBe('tea');
});

test('the tags in ${OPTIONS} can be matched', async () => {
  const body = "Fail    ${OPTIONS.exclude.match('sl*')} ${OPTIONS.exclude.match(['a', 'b'])}";
  expect((await runTest(body, { options: { exclude: ['slow'] } })).message).toBe('True False');
});
