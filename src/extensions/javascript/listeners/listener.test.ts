import { afterEach, expect, test, vi } from 'vitest';
import { memoryHost } from '../../../testing/memory-host';
import { runWithCode } from '../../../testing/run-with-code';

const listen = (code: string, suite: string, name = 'ears.ts') =>
  runWithCode(
    suite,
    { 'ears.ts': `import { log, runKeyword } from 'robopad';\n${code}` },
    { options: { listeners: [name] } },
  );

afterEach(() => vi.unstubAllEnvs());

const ONE = '*** Test Cases ***\nOne\n    Log    hi';

test('a class takes converted arguments, and hears suites, tests, steps and the end', async () => {
  const { printed, errors } = await listen(
    `export default class {
      heard: unknown[] = [];
      constructor(private count: number) {}
      startForIteration(data) { this.heard.push(data.assign, data.parent.values); }
      endLibraryKeyword(data, keyword, result) { this.heard.push(keyword.library.name, result.fullName, result.body[0].text); }
      endSuite(data, result) { this.heard.push(result.statistics, result.tests[0].status); }
      close() { log(JSON.stringify([this.count + 1, ...this.heard]), 'CONSOLE'); }
    }`,
    '*** Test Cases ***\nOne\n    FOR    ${x}    IN    a\n        Log    ${x}\n    END',
    'ears.ts:2',
  );
  expect(errors).toEqual([]);
  expect(JSON.parse(printed[0])).toEqual([
    3,
    { '${x}': 'a' },
    ['a'],
    'BuiltIn',
    'BuiltIn.Log',
    'a',
    { passed: 1, failed: 0, skipped: 0 },
    'PASS',
  ]);
});

test('it changes data, results and messages, and runs keywords', async () => {
  const { tests, verdicts, errors } = await listen(
    `export function startSuite(data) {
      data.resource.keywords = [{ name: 'Twice', args: ['\${n}'], body: [{ name: 'Log', args: ['\${{2 * $n}}'] }] }];
      data.tests = [...data.tests, { name: 'Added', body: [{ type: 'GROUP', body: [{ name: 'Twice', args: [21] }] }] }];
    }
    export async function endTest(data, result) {
      result.tags = [...result.tags, await runKeyword('Catenate', ['tag', data.name])];
    }
    export function endKeyword(data, result) {
      if (result.message === 'forgive') result.status = 'PASS';
      if (data.name === 'Fail') runKeyword('Log', ['secret']);
    }
    export function logMessage(message) {
      if (message.text === 'secret') message.text = '***';
      if (message.level === 'FAIL') message.text = undefined;
    }`,
    '*** Test Cases ***\nOne\n    Fail    forgive',
  );
  expect(errors).toEqual([]);
  expect(verdicts).toEqual(['One PASS', 'Added PASS']);
  expect(tests[0].log).toEqual(['Fail [PASS]', '  Log [PASS]', '    INFO: ***', 'Catenate [PASS]']);
  expect(tests[1].log).toContain('      INFO: 42');
  expect(tests[1].node).toMatchObject({ tags: ['tag Added'] });
});

test("a library's listener follows its instance, and is no keyword", async () => {
  const { verdicts, errors } = await runWithCode(
    '*** Settings ***\nLibrary    till.ts\n*** Test Cases ***\nOpen\n    Add\nShut\n    No Operation\nHidden\n    Listener',
    {
      'till.ts': `export default class {
        total = 0;
        listener = { endTest: (data, result) => { if (this.total) Object.assign(result, { status: 'FAIL', message: 'Not empty.' }); } };
        add() { this.total++; }
      }`,
    },
  );
  expect(errors).toEqual([]);
  expect(verdicts).toEqual(['Open FAIL Not empty.', 'Shut PASS', "Hidden FAIL No keyword with name 'Listener' found."]);
});

test('times are right just before the clocks change', async () => {
  vi.stubEnv('TZ', 'Europe/Helsinki');
  const moment = '2026-03-29T00:30:00.000Z';
  const { printed } = await runWithCode(
    ONE,
    {
      'ears.ts':
        "import { log } from 'robopad';\nexport const endTest = (_, { startTime }) => log(startTime.toISOString(), 'CONSOLE');",
    },
    {
      options: { listeners: ['ears.ts'] },
      host: { clock: { ...memoryHost({}).clock, now: () => Date.parse(moment) } },
    },
  );
  expect(printed).toEqual([moment]);
});

test.each([
  [
    'export function endTest() {\n  throw new Error("No.");\n}',
    `failed: No.\nTraceback (most recent call last):\n  File "/project/ears.ts", line 3`,
  ],
  [
    'export async function endKeyword() {}',
    "Taking listener 'ears.ts' into use failed: Method 'endKeyword' cannot be async.",
  ],
  ['export function endTest(data, result) { result.status = "OK"; }', "Invalid value for 'status'"],
  ['export function endTest(data, result) { result.tags.push("a"); }', 'object is not extensible'],
  ['export function startTest(data) { data.body = [{ nam: "Log" }]; }', "A KEYWORD has no 'nam'."],
  ['export function startTest(data) { data.body = [data]; }', "Invalid item in 'body': TEST does not belong there."],
  ['export const priority = "high";', "Invalid listener priority 'high'."],
])('%s is an execution error', async (code, error) => {
  const { errors, verdicts } = await listen(code, ONE);
  expect(errors).toEqual([expect.stringContaining(error)]);
  expect(verdicts).toEqual(['One PASS']);
});
