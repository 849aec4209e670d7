import { describe, expect, it } from 'vitest';
import { eventsOf, keyword, linesOf, log, storeOf, suite, TIME, teardown, test } from '../fixtures/results';
import { fullName, suiteAndTestIds } from './names';
import { outlineInto } from './outline';
import { NO_ROW, ResultStore } from './result-store';

const RUN = suite('S', 'FAIL', test('A', 'PASS', keyword('K', 'PASS', log('hi'))), test('B', 'FAIL:no'));

it('numbers rows in tree order', () => {
  const store = storeOf(RUN);
  expect(store.children(0)).toEqual([1, 4]);
  expect([0, 1, 2, 3, 4].map((row) => [store.parent(row), store.end(row)])).toEqual([
    [NO_ROW, 5],
    [0, 4],
    [1, 4],
    [2, 4],
    [0, 5],
  ]);
  expect(store.message(3)).toEqual({ level: 'INFO', text: 'hi', html: false, time: TIME });
  expect([store.status(4), store.text(4), store.elapsed(4), fullName(store, 4)]).toEqual(['FAIL', 'no', 1500, 'S.B']);
  expect([...suiteAndTestIds(store).values()]).toEqual(['s1', 's1-t1', 's1-t2']);
});

it('can be read while it grows', () => {
  const store = storeOf(RUN.slice(0, 4));
  expect([store.openRow, store.isComplete, store.status(1), store.children(2)]).toEqual([2, false, undefined, [3]]);
});

it('keeps a repeated node and text once, however many rows there are', () => {
  const step = keyword('K', 'PASS', log('same'));
  const store = storeOf(suite('S', 'PASS', test('A', 'PASS', ...Array(1000).fill(step))));
  expect([store.size, store.nodes.length, store.texts]).toEqual([2002, 3, ['', 'same']]);
  expect(store.time(2001)).toBe(TIME);
});

it('fails what a killed run left open, as of the last known time', () => {
  const store = storeOf([...RUN.slice(0, 3), { ...log('late')[0], time: TIME + 900 }]);
  store.closeOpenRows('Killed.');
  expect(linesOf(store)).toEqual(['S FAIL: Killed.', ' A FAIL: Killed.', '  K FAIL: Killed.', '   INFO: late']);
  expect([store.elapsed(0), store.isComplete]).toEqual([900, true]);
});

it('keeps and replays resolved arguments and comparisons', () => {
  const explained = [
    { kind: 'arguments', values: ['1'] },
    { kind: 'comparison', first: 'a', second: 'b' },
  ];
  const events = suite('S', 'FAIL', test('A', 'FAIL', keyword('K', 'FAIL', explained)));
  const store = storeOf(events);
  expect([store.resolvedArguments(2), store.comparison(2)?.second]).toEqual([['1'], 'b']);
  expect(eventsOf(store)).toEqual(events);
});

it('links an execution error to its message, even when it comes last', () => {
  const error = (text) => ({ ...log(text, 'WARN')[0], kind: 'error' });
  const store = storeOf([
    ...suite('S', 'PASS', test('A', 'PASS', log('old', 'WARN'), log('x'))),
    error('old'),
    error('other'),
  ]);
  expect(store.errors.map(({ row }) => row)).toEqual([2, NO_ROW]);
});

it('keeps an outline without steps', () => {
  const store = new ResultStore();
  RUN.forEach(outlineInto(store));
  expect(linesOf(store)).toEqual(['S FAIL', ' A PASS', ' B FAIL: no']);
});

describe('a suite teardown', () => {
  const run = (verdict) =>
    suite('S', 'FAIL', suite('Inner', 'PASS', test('A'), test('B', 'SKIP:later')), teardown(verdict));

  it('that fails is applied to the tests and suites below', () => {
    expect(linesOf(storeOf(run('FAIL:stuck'))).slice(1, 4)).toEqual([
      ' Inner FAIL',
      '  A FAIL: Parent suite teardown failed:\nstuck',
      '  B SKIP: later\n\nAlso parent suite teardown failed:\nstuck',
    ]);
  });

  it('that skips is too', () => {
    expect(linesOf(storeOf(run('SKIP:off'))).slice(0, 4)).toEqual([
      'S SKIP',
      ' Inner SKIP',
      '  A SKIP: Skipped in parent suite teardown:\noff',
      '  B SKIP: Skipped in parent suite teardown:\noff\n\nEarlier message:\nlater',
    ]);
  });

  it('does not change what is replayed', () => {
    expect(eventsOf(storeOf(run('FAIL:stuck')))).toEqual(run('FAIL:stuck'));
  });
});
