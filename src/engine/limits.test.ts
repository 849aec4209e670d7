import { expect, test } from 'vitest';
import { runSuite, runTest } from '../testing/run-suite';

const LONG_TEXT = 'MemoryError: The string would exceed the limit of 200,000,000 characters.';
const MANY_ITEMS = 'MemoryError: The collection would exceed the limit of 10,000,000 items.';
const TEXTS = "@{{['x' * 10**6] * 201}}";
const CIRCULAR = '${{(lambda items: items.append(items) or items)([])}}';

test.each([
  ['Evaluate    10**10**10', 'MemoryError: The integer would exceed the limit of 10,000,000 bits.'],
  ["Evaluate    'x' * 10**10", LONG_TEXT],
  [`Catenate    ${TEXTS}`, LONG_TEXT],
  [`VAR    \${text}    ${TEXTS}`, LONG_TEXT],
  ['Convert To Hex    1    length=10_000_000_000', LONG_TEXT],
  ['Create List    a    @{{[0] * 10**7}}', MANY_ITEMS],
  ['Create List    @{{range(10**10)}}', MANY_ITEMS],
  ['FOR    ${i}    IN RANGE    10**400\n    BREAK\nEND', 'OverflowError: Python int too large to convert to C ssize_t'],
  [
    'FOR    ${i}    IN RANGE    0.5    1e308\n    BREAK\nEND',
    'OverflowError: cannot convert float infinity to integer',
  ],
  ['Get Time    year    1e30', "ValueError: Time '1e30' is out of range."],
  [`Should Be Equal    a    ${CIRCULAR}    ignore_case=True`, 'RecursionError: maximum recursion depth exceeded'],
])('refuses %s', async (body, reason) => {
  expect((await runTest(body)).message).toContain(reason);
});

test('a huge range costs only the rounds that are run', async () => {
  expect((await runTest('FOR    ${i}    IN RANGE    10**15\n    BREAK\nEND')).status).toBe('PASS');
});

test('a data file past the limit is not read', async () => {
  await expect(runSuite('', { files: { 'suite.robot': new Uint8Array(50_000_001) } })).rejects.toThrow(
    "Parsing '/project/suite.robot' failed: The file is larger than the limit of 50 MB.",
  );
});

test('a variable past a limit is reported, and the run goes on', async () => {
  const text = `*** Variables ***\n\${TEXT}    ${TEXTS}\n*** Test Cases ***\nT\n    No Operation`;
  const { errors, tests } = await runSuite(text);
  expect(errors).toEqual([expect.stringContaining(`Setting variable '\${TEXT}' failed: ${LONG_TEXT}`)]);
  expect(tests[0].status).toBe('PASS');
});
