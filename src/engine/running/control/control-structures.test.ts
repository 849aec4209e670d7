import { describe, expect, test } from 'vitest';
import { runTest } from '../../../testing/run-suite';

const rounds = async (header, variables = '') => {
  const { log, message } = await runTest(`${variables}\nFOR    ${header}\n    No Operation\nEND`);
  return message || log.flatMap((line) => /ITERATION (.*) \[PASS\]/.exec(line)?.[1] ?? []);
};

describe('FOR', () => {
  test.each([
    ['${a}    ${b}    IN    1    2    3    4', ['${a}=1 ${b}=2', '${a}=3 ${b}=4']],
    ['${i}    IN RANGE    1+1    -1    -2', ['${i}=2', '${i}=0']],
    ['${x}    IN RANGE    0    0.3    0.1', ['${x}=0.0', '${x}=0.1', '${x}=0.2']],
    ['${i}    ${x}    IN ENUMERATE    a    b    start=1', ['${i}=1 ${x}=a', '${i}=2 ${x}=b']],
    ['${pair}    IN ENUMERATE    a', ["${pair}=(0, 'a')"]],
    ['${a}    ${b}    IN ZIP    ${{[1]}}    ${{[2, 3]}}    mode=LONGEST    fill=-', ['${a}=1 ${b}=2', '${a}=- ${b}=3']],
    ["${k}    ${v}    IN    &{{{'a': 1}}}    b=2    a=3", ['${k}=a ${v}=3', '${k}=b ${v}=2']],
    ["${i}    ${item}    IN ENUMERATE    &{{{'a': 1}}}", ["${i}=0 ${item}=('a', 1)"]],
    ['${x: float}    IN    1', ['${x: float}=1.0']],
  ])('%s', async (header, expected) => {
    expect(await rounds(header)).toEqual(expected);
  });

  test.each([
    [
      '${a}    ${b}    IN    1',
      'Number of FOR loop values should be multiple of its variables. Got 2 variables but 1 value.',
    ],
    ['${i}    IN RANGE    1    2    3    4', 'FOR IN RANGE expected 1-3 values, got 4.'],
    ['${i}    IN RANGE    ${None}', 'Converting FOR IN RANGE values failed: TypeError: Expected number, got None..'],
    ['${a}    IN ZIP    text', 'FOR IN ZIP items must be list-like, but item 1 is string.'],
    [
      '${a}    IN ZIP    ${{[1]}}    ${{[]}}    mode=STRICT',
      'FOR IN ZIP items must have equal lengths in the STRICT mode, but lengths are 1 and 0.',
    ],
  ])('%s fails', async (header, message) => {
    expect(await rounds(header)).toBe(message);
  });

  test('a huge range costs only the rounds that run', async () => {
    const { log } = await runTest('FOR    ${i}    IN RANGE    10**15\n    BREAK\nEND');
    expect(log).toEqual(['FOR [PASS]', '  ITERATION ${i}=0 [PASS]', '    BREAK [PASS]']);
  });

  test('a loop over nothing shows its body as not run', async () => {
    const { log } = await runTest('FOR    ${x}    IN    @{EMPTY}\n    Fail\nEND');
    expect(log).toEqual(['FOR [NOT RUN]', '  ITERATION ${x}= [NOT RUN]', '    Fail [NOT RUN]']);
  });

  test('failures before CONTINUE are kept', async () => {
    const body =
      'FOR    ${x}    IN    a    b\n    Run Keyword And Continue On Failure    Fail    ${x}\n    CONTINUE\nEND';
    expect((await runTest(body)).message).toBe('Several failures occurred:\n\n1) a\n\n2) b');
  });
});

describe('WHILE', () => {
  const aborted = (limit) =>
    `WHILE loop was aborted because it did not finish within the limit of ${limit}. ` +
    "Use the 'limit' argument to increase or remove the limit if needed.";

  test('runs until its condition is false', async () => {
    const { log } = await runTest('VAR    ${n}    ${2}\nWHILE    $n\n    VAR    ${n}    ${n - 1}\nEND');
    expect(log.filter((line) => line.includes('INFO')).map((line) => line.trim())).toEqual([
      'INFO: ${n} = 2',
      'INFO: ${n} = 1',
      'INFO: ${n} = 0',
    ]);
  });

  test.each([
    ['', 'FAIL', aborted('10000 iterations')],
    ['limit=2 times', 'FAIL', aborted('2 iterations')],
    ['limit=2    on_limit=pass', 'PASS', ''],
    ['limit=2    on_limit_message=Enough', 'FAIL', 'Enough'],
    ['limit=0', 'FAIL', "Invalid WHILE loop limit: Iteration count must be a positive integer, got '0'."],
  ])('with %j', async (options, status, message) => {
    expect(await runTest(`WHILE    True    ${options}\n    CONTINUE\nEND`)).toMatchObject({ status, message });
  });

  test('a time limit lets the last round finish', async () => {
    const { log, message } = await runTest('WHILE    True    limit=2.5s\n    Sleep    1s\nEND');
    expect(log.filter((line) => line.includes('Slept'))).toHaveLength(3);
    expect(message).toBe(aborted('2 seconds 500 milliseconds'));
  });
});

describe('IF', () => {
  test('takes the first true branch and evaluates no later condition', async () => {
    const { log } = await runTest('IF    0\n    Fail\nELSE IF    1\n    No Operation\nELSE IF    1/0\n    Fail\nEND');
    expect(log).toEqual([
      'IF/ELSE ROOT [PASS]',
      '  IF [NOT RUN]',
      '    Fail [NOT RUN]',
      '  ELSE IF [PASS]',
      '    No Operation [PASS]',
      '  ELSE IF [NOT RUN]',
      '    Fail [NOT RUN]',
    ]);
  });

  test('an invalid condition fails its branch', async () => {
    const { message } = await runTest('IF    1/0    Fail    ELSE    Fail');
    expect(message).toBe(
      "Invalid IF condition: Evaluating expression '1/0' failed: ZeroDivisionError: division by zero",
    );
  });

  test('an inline IF assigns None when no branch is taken', async () => {
    const { status } = await runTest('${x} =    IF    0    Set Variable    1\nShould Be Equal    ${x}    ${None}');
    expect(status).toBe('PASS');
  });
});

describe('TRY', () => {
  test.each([
    ['Out of tea', 'PASS'],
    ['Out', 'FAIL'],
    ['Out    type=start', 'PASS'],
    ['* tea    type=glob', 'PASS'],
    ['Out\\\\s.*    type=regexp', 'PASS'],
    ['tea    type=regexp', 'FAIL'],
  ])('EXCEPT %s', async (patterns, status) => {
    expect((await runTest(`TRY\n    Fail    Out of tea\nEXCEPT    ${patterns}\n    No Operation\nEND`)).status).toBe(
      status,
    );
  });

  test('AS gets the message, ELSE is passed over and FINALLY runs', async () => {
    const body =
      'TRY\n    Fail    Oops\nEXCEPT    AS    ${e}\n    Log    ${e}\nELSE\n    Fail\nFINALLY\n    Log    Done\nEND';
    const { log, status } = await runTest(body);
    expect(status).toBe('PASS');
    expect(log.slice(4)).toEqual([
      '  EXCEPT [PASS]',
      '    Log [PASS]',
      '      INFO: Oops',
      '  ELSE [NOT RUN]',
      '    Fail [NOT RUN]',
      '  FINALLY [PASS]',
      '    Log [PASS]',
      '      INFO: Done',
    ]);
  });

  test.each([
    ['Skip    Later', 'SKIP', 'Later'],
    ['Fatal Error    Broken', 'FAIL', 'Broken'],
    ['BREAK', 'FAIL', 'BREAK can only be used inside a loop.'],
  ])('%s is not caught', async (step, status, message) => {
    expect(await runTest(`TRY\n    ${step}\nEXCEPT\n    No Operation\nEND`)).toMatchObject({ status, message });
  });
});

test('a GROUP is named with its variables resolved', async () => {
  const { log } = await runTest('GROUP    In ${TEST NAME}\n    No Operation\nEND');
  expect(log).toEqual(['GROUP In Test [PASS]', '  No Operation [PASS]']);
});
