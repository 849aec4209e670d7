import { afterEach, expect, test, vi } from 'vitest';
import { runScript } from './fixtures/run-script';

const API = "import { fail, log, runKeyword, skip } from 'robopad';\n";
const act = (code, body = 'Act', setup = {}) =>
  runScript(`${API}export async function act() { ${code} }`, body, {}, setup);

afterEach(() => vi.useRealTimers());

test('async code runs keywords in order, and its arguments stay values', async () => {
  const { log } = await act(`
    const [text, list] = await Promise.all([runKeyword('Set Variable', ['\${x} = C:\\\\new']), runKeyword('Create List', [1, [true]])]);
    await new Promise((resolve) => setTimeout(resolve));
    log([text, list]);
    await runKeyword('Should Be Equal', ['a', 'A'], { ignore_case: true, msg: '\${no}' });
    await runKeyword('Variable Should Not Exist', ['\${named argument 1}']);`);
  expect(log).toEqual([
    'Act [PASS]',
    '  Set Variable [PASS]',
    '  Create List [PASS]',
    "  INFO: ['${x} = C:\\\\new', [1, [True]]]",
    '  Should Be Equal [PASS]',
    '  Variable Should Not Exist [PASS]',
  ]);
});

test('keywords of the same library can be run', async () => {
  const code = `${API}export const down = async (n: number) => (n === 0 ? 0 : 1 + (await runKeyword('Down', [n - 1])));`;
  expect((await runScript(code, '${n} =    Down    3\nFail    ${n}')).message).toBe('3');
});

test.each([
  ["await runKeyword('Fail', ['No'])", 'FAIL', 'No'],
  ["try { await runKeyword('Fail', ['No']) } catch (error) { fail(`Got ${error.message}`) }", 'FAIL', 'Got No'],
  ["await runKeyword('Fail').catch(() => {})", 'PASS', ''],
  ["runKeyword('Fail', ['Not awaited'])", 'FAIL', 'Not awaited'],
  ["await runKeyword('Skip', ['Not now']).catch(() => {})", 'SKIP', 'Not now'],
  ["await runKeyword('Pass Execution', ['Enough'])", 'PASS', 'Enough'],
  ["skip('Closed')", 'SKIP', 'Closed'],
  ["throw 'plain text'", 'FAIL', 'plain text'],
  [
    "log('a', 'LOUD')",
    'FAIL',
    "TypeError: Invalid log level 'LOUD'. Use 'TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'HTML' or 'CONSOLE'.",
  ],
  ["runKeyword('Log', 'a')", 'FAIL', "TypeError: runKeyword takes a keyword's name and an array of its arguments."],
])('%s ends as %s', async (code, status, message) => {
  expect(await act(code)).toMatchObject({ status, message });
});

test('a failure is logged once, where it arose', async () => {
  expect((await act("await runKeyword('Fail', ['No'])")).log).toEqual(['Act [FAIL]', '  Fail [FAIL]', '    FAIL: No']);
});

test('a failure may let the test go on, or end the run', async () => {
  expect((await act("fail('A', { continuable: true })", 'Act\nFail    B')).message).toBe(
    'Several failures occurred:\n\n1) A\n\n2) B',
  );
  expect((await act("fail('A', { fatal: true })", 'Run Keyword And Ignore Error    Act')).message).toBe('A');
});

test('a timeout ends the wait, and what was waiting goes no further', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const timers = [];
  const onEvent = (event) => event.kind === 'end' && timers.push(vi.getTimerCount());
  const { message } = await act('await new Promise((resolve) => setTimeout(resolve, 5000))', '[Timeout]    1s\nAct', {
    onEvent,
  });
  expect(message).toBe('Test timeout 1 second exceeded.');
  expect(timers).toEqual([0, 0, 0]);
});

test('Stop ends the wait', async () => {
  const onEvent = (event, stop) => event.text === 'Waiting' && stop();
  const { message } = await act("log('Waiting'); await new Promise(() => {})", 'Act', { onEvent });
  expect(message).toBe('Execution terminated by signal');
});

test.each([0, 100])('Stop is heard in a loop of calls that wait for %i promises and no timer', async (turns) => {
  let now = 0;
  const clock = { now: () => now++, breathe: () => new Promise((resolve) => setImmediate(resolve)) };
  const onEvent = (event, stop) => event.kind === 'start' && event.node.type === 'WHILE' && setImmediate(stop);
  const body = 'WHILE    True    limit=1000\n    Act\nEND';
  const { message } = await act(`for (let turn = 0; turn < ${turns}; turn++) await null`, body, {
    host: { clock },
    onEvent,
  });
  expect(message).toBe('Execution terminated by signal');
});

test('logging never fails', async () => {
  const { log } = await act('console.log(new Date(NaN), new TypeError("a"), Symbol("b"))');
  expect(log[1]).toBe('  INFO: <An invalid Date cannot be given to a suite.> TypeError: a Symbol(b)');
});

test('timers outlive their keyword but not the run', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'clearTimeout'] });
  const timers = [];
  await act('setInterval(() => {}, 5000)', 'Act', {
    onEvent: (event) => event.kind === 'end' && timers.push(vi.getTimerCount()),
  });
  expect([...timers, vi.getTimerCount()]).toEqual([1, 1, 1, 0]);
});

test("an error in a timer's callback is reported", async () => {
  const { errors } = await act(
    "await new Promise((resolve) => { setTimeout(() => { throw 'Late' }); setTimeout(resolve, 2) })",
  );
  expect(errors).toEqual(["ERROR: A timer's callback failed: Late"]);
});

test('keywords cannot be run during an import', async () => {
  const { errors } = await runScript(`${API}runKeyword('Log', ['a'])`, 'No Operation');
  expect(errors[0]).toContain('failed: runKeyword can be used only while a keyword is running.');
});
