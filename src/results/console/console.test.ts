import { describe, expect, it } from 'vitest';
import type { ResultEvent, Status } from '../events';
import { toAnsi } from './ansi';
import { type ConsoleSettings, createConsole } from './console';
import { fitToWidth } from './width';

function node(fields: object, status: Status, message = '', ...inside: ResultEvent[][]): ResultEvent[] {
  const start = { kind: 'start', time: 0, node: { doc: '', tags: [], rpa: false, ...fields } } as ResultEvent;
  return [start, ...inside.flat(), { kind: 'end', status, message, elapsed: 1_500_000 }];
}

const step = (status: Status) => node({ type: 'KEYWORD' }, status, '', node({ type: 'KEYWORD' }, 'PASS'));
const warning: ResultEvent[] = [
  { kind: 'error', level: 'WARN', text: 'Careful', html: false, time: 0 },
  { kind: 'error', level: 'WARN', text: 'For the log only', html: false, time: 0, silent: true },
];

const RUN = node(
  { type: 'SUITE', name: 'Root', doc: 'Two\nlines\n\nHidden', testCount: 4 },
  'FAIL',
  '',
  node(
    { type: 'SUITE', name: 'Sub' },
    'FAIL',
    'Suite teardown failed:\nOops',
    node({ type: 'TEST', name: 'Passes', doc: 'A long description' }, 'PASS', '', warning),
    node({ type: 'TEARDOWN' }, 'FAIL', 'Oops'),
  ),
  node({ type: 'TEST', name: 'Fails' }, 'FAIL', 'Wrong\n'),
  node({ type: 'TEST', name: 'Skips' }, 'SKIP', 'Later'),
  node({ type: 'TEST', name: 'Cut off', tags: ['robot:exit'] }, 'FAIL', 'Stopped'),
  [{ kind: 'console', stream: 'stdout', text: 'Printed\n' }],
);

function show(events: ResultEvent[], settings: Partial<ConsoleSettings>) {
  const printed = { stdout: '', stderr: '' };
  const listener = createConsole({ type: 'verbose', width: 30, markers: false, ...settings }, ({ text, stream }) => {
    printed[stream] += text;
  });
  for (const event of events) listener(event);
  return printed;
}

describe('consoles', () => {
  it('verbose has a line for each test, and counts a failed suite teardown', () => {
    const { stdout, stderr } = show(RUN, {});
    expect(stderr).toBe('[ WARN ] Careful\n');
    expect(stdout.split('\n')).toEqual([
      '==============================',
      'Root :: Two lines             ',
      '==============================',
      'Root.Sub                      ',
      '==============================',
      'Passes :: A long d... | PASS |',
      '------------------------------',
      'Root.Sub              | FAIL |',
      'Suite teardown failed:',
      'Oops',
      '',
      '1 test, 0 passed, 1 failed',
      '==============================',
      'Fails                 | FAIL |',
      'Wrong',
      '------------------------------',
      'Skips                 | SKIP |',
      'Later',
      '------------------------------',
      'Cut off               | FAIL |',
      'Stopped',
      '------------------------------',
      'Printed',
      'Root :: Two lines     | FAIL |',
      '4 tests, 0 passed, 3 failed, 1 skipped',
      '==============================',
      '',
    ]);
  });

  it('verbose redraws its markers when they fill the line or a warning comes', () => {
    const steps = [step('FAIL'), ...Array.from({ length: 8 }, () => step('PASS')), warning, step('NOT RUN')];
    const run = node({ type: 'SUITE', name: 'S' }, 'PASS', '', node({ type: 'TEST', name: 'T' }, 'PASS', '', ...steps));
    const line = show(run, { width: 15, markers: true }).stdout.split('\n')[3];
    expect(line?.split(`\r${' '.repeat(15)}\r`)).toEqual([
      'T      F.......',
      'T      .',
      'T      .',
      'T      | PASS |',
    ]);
  });

  it('dotted wraps its marks and lists the failures', () => {
    expect(show(RUN, { type: 'dotted', width: 3 }).stdout.split('\n')).toEqual([
      "Running suite 'Root' with 4 tests.",
      '===',
      '.Fs',
      'xPrinted',
      '',
      '---',
      'FAIL: Root.Sub.Passes',
      'Parent suite teardown failed:',
      'Oops',
      '---',
      'FAIL: Root.Fails',
      'Wrong',
      '===',
      "Run suite 'Root' with 4 tests in 1 second 500 milliseconds.",
      '',
      'FAILED',
      '4 tests, 0 passed, 3 failed, 1 skipped',
      '',
      '',
    ]);
  });

  it('quiet shows only problems, and none not even those', () => {
    expect(show(RUN, { type: 'quiet' })).toEqual({ stdout: 'Printed\n', stderr: '[ WARN ] Careful\n' });
    expect(show(RUN, { type: 'none' })).toEqual({ stdout: 'Printed\n', stderr: '' });
  });
});

it.each([
  ['abcdefgh', 'abcdefgh'],
  ['abcdefghi', 'abcde...'],
  ['📂🈚', '📂🈚     '],
  ['日本語', '日本語  '],
  ['日本語です', '日本... '],
  ['e\u0301𝒳', 'e\u0301𝒳      '],
])('fits %s to eight columns', (text, fitted) => expect(fitToWidth(text, 8)).toBe(fitted));

it('writes colours and links as escape codes', () => {
  expect(toAnsi({ stream: 'stdout', text: 'PASS', tone: 'PASS' }, true)).toBe('\x1b[32mPASS\x1b[0m');
  const path = { stream: 'stdout', text: 'log', link: '/a b/#.html' } as const;
  expect(toAnsi(path, true)).toBe('\x1b]8;;file:///a%20b/%23.html\x1b\\log\x1b]8;;\x1b\\');
  expect(toAnsi(path, false)).toBe('log');
});
