import { describe, expect, it } from 'vitest';
import { buildResult, failing, keyword, loop, rowNamed, START_TIME, shop, suite, test } from '../log/fixtures/results';
import { testOutcomes } from '../outputs/baseline';
import { formatDateTime, formatElapsed } from '../outputs/format';
import { compareTests } from './changes';
import { groupFailures } from './failure-groups';
import { keywordTimes } from './keyword-times';
import { filterTests } from './report-store';
import { panView, spanOf, timelineBars, timelineTicks, zoomView } from './timeline-bars';

const outcomes = (tests, root = 'S') => testOutcomes(buildResult(suite(root, tests)));
const failed = (name, message = 'x') => test(name, [], { status: 'FAIL', message });

it('groups failures that differ only in their numbers', () => {
  const messages = [
    '1 != 2',
    'No reply in 5.1 s',
    '404 != 200',
    'No reply in 30 s',
    '*HTML* <b>1</b> != 2',
    'No reply in 5.1 s',
  ];
  const groups = groupFailures(outcomes([test('ok'), ...messages.map((message) => failed('T', message))]));
  expect(groups.map(({ message, varies, tests }) => [message, varies, tests.length])).toEqual([
    ['No reply in 5.1 s', true, 3],
    ['1 != 2', false, 2],
    ['404 != 200', false, 1],
  ]);
});

describe('a comparison', () => {
  const compare = (before, after) =>
    compareTests(before, after).map((change) => `${change.kind} ${(change.after ?? change.before).name}`);

  it('tells each kind of change', () => {
    const before = [test('a'), failed('b'), test('gone'), test('slow'), test('noise'), failed('same')];
    const after = [
      test('new'),
      test('slow', [], { own: 2e5 }),
      test('noise', [], { own: 9e4 }),
      test('b'),
      failed('a'),
      failed('same'),
    ];
    expect(compare(outcomes(before), outcomes(after))).toEqual([
      'Newly failed a',
      'Fixed b',
      'Added new',
      'Removed gone',
      'Slower slow',
    ]);
  });

  it('pairs namesakes in order, under any root suite', () => {
    expect(compare(outcomes([test('a'), failed('a')]), outcomes([test('a'), test('a')], 'Renamed'))).toEqual([
      'Fixed a',
    ]);
  });
});

it('filters tests by every word and by status', () => {
  const names = (text, status = 'ANY') =>
    filterTests(testOutcomes(buildResult(shop())), text, status).map(({ name }) => name);
  expect([names('CART smoke'), names('smoke', 'FAIL'), names('closed'), names('cart slow')]).toEqual([
    ['Add', 'Pay'],
    ['Pay'],
    ['Count'],
    [],
  ]);
});

it('times keywords, counting recursion once and skipping what did not run', () => {
  const inner = keyword('Walk', [loop(2, () => [keyword('Sleep', [], { own: 5000 })])]);
  const store = buildResult(
    suite('S', [test('T', [keyword('Walk', [inner]), keyword('Never', [], { status: 'NOT RUN' })])]),
  );
  expect(keywordTimes(store)).toEqual([
    { name: 'Walk', owner: '', calls: 2, total: 15_000, own: 5000, slowest: 2 },
    { name: 'Sleep', owner: '', calls: 2, total: 10_000, own: 10_000, slowest: rowNamed(store, 'Sleep') },
  ]);
});

describe('the timeline', () => {
  const store = buildResult(
    suite('S', [test('T', [loop(10_000, (index) => [index === 5000 ? failing('F', 'x') : keyword('K')])])]),
  );
  const whole = spanOf(store, 0);

  it('draws short neighbours as one bar, but shows where a failure is', () => {
    const rounds = timelineBars(store, whole, 500).filter((bar) => bar.lane === 3);
    expect(rounds.map((bar) => store.status(bar.row))).toEqual(['PASS', 'FAIL', 'PASS']);
    expect([rounds[1].row, rounds.reduce((sum, bar) => sum + bar.count, 0)]).toEqual([
      rowNamed(store, 'F') - 1,
      10_000,
    ]);
  });

  it('shows single steps when zoomed in', () => {
    const bars = timelineBars(store, { start: START_TIME, end: START_TIME + 3500 }, 500);
    expect(bars.map((bar) => bar.lane)).toEqual([0, 1, 2, 3, 3, 4, 4]);
  });

  it('keeps the view within the run', () => {
    const all = { start: 0, end: 1000 };
    expect(zoomView(all, all, 0.5, 0.2)).toEqual({ start: 100, end: 600 });
    expect(zoomView({ start: 800, end: 1000 }, all, 99)).toEqual(all);
    expect(panView({ start: 100, end: 600 }, all, 2)).toEqual({ start: 500, end: 1000 });
  });

  it.each([
    [0, 10e6, ['0 s', '5 s', '10 s']],
    [2e6, 2.004e6, ['2.000 s', '2.002 s', '2.004 s']],
    [0, 900, ['0.0 ms', '0.5 ms']],
    [0, 3600e6, ['0 min', '20 min', '40 min', '60 min']],
  ])('has round ticks from %d to %d', (start, end, labels) => {
    expect(timelineTicks({ start, end }, 0, 300).map((tick) => tick.label)).toEqual(labels);
  });
});

it('formats times', () => {
  expect([0, 3, 430, 9990, 999_600, 59_999_000, 3_725_000_000].map(formatElapsed)).toEqual([
    '0 ms',
    '<0.1 ms',
    '0.4 ms',
    '10 ms',
    '1.00 s',
    '1m 00s',
    '1h 02m',
  ]);
  expect(formatDateTime(START_TIME + 678_999)).toBe('2026-01-02 03:04:05.678');
});
