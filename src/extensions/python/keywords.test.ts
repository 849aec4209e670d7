import { expect, test } from 'vitest';
import { memoryHost } from '../../testing/memory-host';
import { startPython } from '../../testing/python';
import { runTest } from '../../testing/run-suite';
import { runWithLibrary, verdictsOf } from './fixtures/run-python';

test('the logger, print and logging all reach the log', async () => {
  const source = `
import logging
from robot.api import logger
def talk():
    print('first\\n*HTML* <b>second</b>\\n*DEBUG* hidden')
    logger.warn('careful')
    logging.getLogger('shop').log(25, '%d cups', 2)
`;
  expect((await runWithLibrary(source, 'Talk')).log.slice(1)).toEqual([
    '  WARN: careful',
    '  INFO: 2 cups',
    '  INFO: first',
    '  INFO html: <b>second</b>',
  ]);
});

test("a traceback has the user's frames and none of ours", async () => {
  const source =
    'def pay():\n    _charge()\ndef _charge():\n    raise ValueError("declined")\ndef itself():\n    import lib\n    return lib';
  const options = { logLevel: 'DEBUG' } as const;
  for (const body of ['Pay', '${lib} =    Itself\nCall Method    ${lib}    pay']) {
    const { log } = await runWithLibrary(source, body, { options });
    expect(log.at(-1)).toMatch(/^ {2}DEBUG: Traceback.*ValueError: declined$/s);
    expect(log.at(-1)?.match(/File .*/g)).toEqual([
      'File "/project/lib.py", line 2, in pay',
      'File "/project/lib.py", line 4, in _charge',
    ]);
  }
});

test.each([
  ['INFO', 1],
  ['DEBUG', 0],
  ['NONE', 0],
] as const)('a run that explains itself sends a traceback that the log lacks: %s', async (logLevel, count) => {
  const texts: string[] = [];
  await runWithLibrary('def pay(): raise ValueError', 'Pay', {
    explain: true,
    options: { logLevel },
    onEvent: (event) => event.kind === 'traceback' && texts.push(event.text),
  });
  expect(texts).toEqual(Array(count).fill(expect.stringContaining('File "/project/lib.py", line 1, in pay')));
});

test('what Python prints under Evaluate and Call Method is logged', async () => {
  const body = 'Evaluate    lib.say("a")\nCall Method    ${{lib}}    say    b';
  const { log } = await runWithLibrary('def say(text): print(text)', body);
  expect(log).toEqual(['Evaluate [PASS]', '  INFO: a', 'Call Method [PASS]', '  INFO: b']);
});

test('exceptions decide how a keyword ends', async () => {
  const source = `
from robot.api import ContinuableFailure, SkipExecution
class Quiet(KeyError):
    ROBOT_SUPPRESS_NAME = True
def go_on(text): raise ContinuableFailure(text)
def leave(): raise SkipExecution('closed')
def quietly(): raise Quiet(7)
def bare(): assert False
class Reply(Exception):
    def __getattr__(self, name): return {'code': 404}[name]
def refused(): raise Reply('gone')
`;
  const expected = {
    'Go On    a\nGo On    b': 'Several failures occurred:\n\n1) a\n\n2) b',
    'Leave\nFail    ran on': 'closed',
    Quietly: '7',
    Refused: 'Reply: gone',
    Bare: 'AssertionError',
  };
  expect(await verdictsOf(source, Object.keys(expected), { options: { logLevel: 'DEBUG' } })).toEqual(expected);
});

test('a library runs keywords through BuiltIn, and catches what Robot Framework would raise', async () => {
  const source = `
from robot.errors import ExecutionFailed
from robot.libraries.BuiltIn import BuiltIn
from robot.libraries.String import String
def shout(text): BuiltIn().set_test_variable('$loud', String().convert_to_upper_case(text))
def catching():
    try: BuiltIn().run_keyword('Fail', 'inner')
    except ExecutionFailed as error: assert str(error) == 'inner'
    try: BuiltIn().evaluate('1 / 0')
    except RuntimeError as error: raise AssertionError(f'caught: {error}')
def again(): BuiltIn().run_keyword('Again')
`;
  const expected = {
    'Shout    tea\nShould Be Equal    ${loud}    TEA': 'PASS',
    Catching: "caught: Evaluating expression '1 / 0' failed: ZeroDivisionError: division by zero",
    Again: 'Recursive execution stopped.',
  };
  expect(await verdictsOf(source, Object.keys(expected))).toEqual(expected);
});

test('async keywords share one loop, so a task outlives its keyword', async () => {
  const source = `
import asyncio
async def start():
    global task
    task = asyncio.create_task(asyncio.sleep(0.01, 'brewed'))
async def finish(): print(await task)
`;
  expect((await runWithLibrary(source, 'Start\nFinish')).log.at(-1)).toBe('  INFO: brewed');
});

test('a timeout interrupts busy, sleeping and awaiting code, which may clean up', async () => {
  const source = `
import asyncio, time
cleaned = []
def spin():
    try:
        while True: pass
    finally: cleaned.append(1)
def nap(): time.sleep(600)
async def wait(): await asyncio.sleep(600)
def check(): assert cleaned == [1]
`;
  const timed = ['Spin', 'Nap', 'Wait'].map((name) => `[Timeout]    0.3s\n${name}`);
  const verdicts = await verdictsOf(source, [...timed, 'Check']);
  expect(Object.values(verdicts)).toEqual([...timed.map(() => 'Test timeout 300 milliseconds exceeded.'), 'PASS']);
});

test('endless recursion is an exception, also through special methods', async () => {
  const source = `
class Loop:
    def __getattr__(self, name): return self.other
    def __repr__(self): return f'{self}'
    def __setattr__(self, name, value): self.x = value
def plain(): plain()
def attribute(): Loop().x
def text(): repr(Loop())
def assignment(): Loop().x = 1
def fine(): pass
`;
  const verdicts = await verdictsOf(source, ['Plain', 'Attribute', 'Text', 'Assignment', 'Fine']);
  expect(Object.values(verdicts).map((verdict) => verdict.split(':')[0])).toEqual([
    ...Array(4).fill('RecursionError'),
    'PASS',
  ]);
});

test('after a crash, the run goes on without Python', async () => {
  const expected = {
    Quit: "Python has crashed, because it ended with 'Program terminated with exit(3)'.",
    Fine: "Python cannot be used in this run any more, because it ended with 'Program terminated with exit(3)'.",
    'Log    native': 'PASS',
  };
  const source = 'import os\ndef quit(): os._exit(3)\ndef fine(): pass';
  expect(await verdictsOf(source, Object.keys(expected))).toEqual(expected);
});

test('the time that Python takes to start does not count towards a timeout', async () => {
  const host = memoryHost({});
  let hours = 0;
  const clock = { ...host.clock, now: () => host.clock.now() + hours * 3_600_000 };
  const { message } = await runTest('[Timeout]    10 minutes\nEvaluate    fractions.Fraction(1)\nSleep    1 ms', {
    userCode: true,
    host: { clock },
    startPython() {
      hours++;
      return startPython();
    },
  });
  expect([hours, message]).toEqual([1, '']);
});

test.each([
  ['Convert Date    ${all}[zoned]    %d.%m. %H:%M %z %Z', "'01.07. 12:00 +0300 EEST'"],
  ['Convert Date    ${all}[zoned]    epoch', '1593594000.0'],
  ['Get Time    epoch    ${all}[zoned]', '1593594000'],
  ['Convert Date    ${all}[day]', "'2020-07-01 00:00:00.000'"],
  ['Convert Time    ${all}[span]', '86401.0'],
  ['Convert Time    ${all}[real]    compact', "'1s 500ms'"],
  ['Get From List    ${{[7, 8]}}    ${all}[second]', '8'],
  ['Convert To Upper Case    ${all}[raw]', "b'A'"],
  ["Get From Dictionary    ${{ {'tea': 3} }}    ${all}[drinks][0]", '3'],
  ['Format String    {tea}    ${all}[drinks][0]=hot', "'hot'"],
  ['Get Count    ${all}[drinks][0]    ea', '1'],
  ['Get From List    ${{[7, 8]}}    ${all}[one]', '8'],
  ['Convert To Integer    ${all}[one]', '1'],
  ['Evaluate    ${all}[one]', '1'],
  ['Run Keyword    ${all}[name]', '[]'],
  ['Get Matches    ${all}[drinks]    t*', "[<Drink.TEA: 'tea'>]"],
  ['List Should Contain Value    ${all}[drinks]    TEA    ignore_case=True', 'None'],
])('standard keywords take subclasses and zoned times for what they are: %s', async (call, shown) => {
  const source = `
from datetime import date, datetime, timedelta, tzinfo
from enum import IntEnum, StrEnum
class Summer(tzinfo):
    def utcoffset(self, moment): return timedelta(hours=3)
    def tzname(self, moment): return 'EEST'
def own(base, *args): return type('Own', (base,), {})(*args)
def samples():
    return dict(
        zoned=datetime(2020, 7, 1, 12, tzinfo=Summer()), day=own(date, 2020, 7, 1),
        span=own(timedelta, 1, 1), real=own(float, 1.5), raw=own(bytes, b'a'),
        one=own(str, '1'), name=own(str, 'Create List'),
        second=IntEnum('Place', 'SECOND').SECOND, drinks=list(StrEnum('Drink', 'TEA')))`;
  const imports = 'Import Library    DateTime\nImport Library    Collections\nImport Library    String';
  const body = `${imports}\n\${all} =    Samples\n\${got} =    ${call}\nFail    \${{repr($got)}}`;
  expect((await runWithLibrary(source, body)).message).toBe(shown);
});
