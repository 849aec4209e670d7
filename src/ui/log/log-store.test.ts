import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { replay } from '../../results/store/replay';
import { beginLiveResult, showResult, useShownResult } from '../outputs/shown-result';
import { buildResult, failing, keyword, rowNamed, shop, suite, test } from './fixtures/results';
import { revealRow, revealRowWithId, selectItem, setFilters, stepToFailure, toggleItem, useLog } from './log-store';
import { NO_FILTERS } from './model/filters';
import { visibleRows } from './model/visible-rows';

const selected = () => useLog.getState().selected;

function show(draft) {
  const store = buildResult(draft);
  showResult({ store });
  return store;
}

afterEach(() => vi.useRealTimers());

beforeEach(() => {
  vi.useFakeTimers();
  useShownResult.setState(useShownResult.getInitialState());
  useLog.setState(useLog.getInitialState());
});

it('opens the first failure, and steps round the others', () => {
  const store = show(suite('S', [test('1', [failing('A', 'a')]), test('2', [failing('B', 'b')])]));
  const [first, second] = [rowNamed(store, 'A'), rowNamed(store, 'B')];
  expect([selected(), stepToFailure(1), stepToFailure(1), stepToFailure(-1)]).toEqual([first, second, first, second]);
});

it('moves the selection to a row that closes over it', () => {
  const store = show(shop());
  toggleItem(rowNamed(store, 'Stock'), false);
  expect(selected()).toBe(rowNamed(store, 'Should Be Equal'));
  toggleItem(rowNamed(store, 'Cart'), false);
  expect(selected()).toBe(rowNamed(store, 'Cart'));
});

it('opens all of a small result that passed', () => {
  show(suite('S', [test('T', [keyword('K')])]));
  expect([selected(), useLog.getState().expansion.depth, stepToFailure(1)]).toEqual([undefined, Infinity, undefined]);
});

it('leaves alone a user who went somewhere during the run', () => {
  const live = beginLiveResult();
  replay(buildResult(shop()), live.store.add);
  vi.runAllTimers();
  selectItem(1);
  live.finish();
  expect(selected()).toBe(1);
});

it('keeps filters from run to run, and lifts them for a row that they hide', () => {
  show(shop());
  setFilters({ failuresOnly: true });
  const store = show(shop());
  expect(useLog.getState().filters.failuresOnly).toBe(true);
  revealRow(rowNamed(store, 'Log'));
  expect(useLog.getState().filters).toEqual(NO_FILTERS);
});

it("goes to a link's row in the next result, once", () => {
  revealRowWithId('s1-s2-t1');
  const store = show(shop());
  expect(selected()).toBe(rowNamed(store, 'Count'));
  show(shop());
  expect(selected()).toBe(rowNamed(store, 'Should Be Equal'));
});

it('keeps the previous result as the baseline, and ignores a run that was replaced', () => {
  show(shop());
  const replaced = beginLiveResult();
  beginLiveResult();
  replaced.finish();
  vi.runAllTimers();
  const { baseline, live } = useShownResult.getState();
  expect([baseline.tests.map((outcome) => outcome.name), live]).toEqual([['Add', 'Pay', 'Count'], true]);
});

it('goes straight from the old result to that of a quick run', () => {
  const old = show(shop());
  const states = [];
  const unsubscribe = useShownResult.subscribe(({ result, live }) => states.push([result.store === old, live]));
  runShop({});
  unsubscribe();
  expect(states).toEqual([
    [true, false],
    [false, false],
  ]);
});

function runShop(options) {
  const live = beginLiveResult(options);
  replay(buildResult(shop()), live.store.add);
  live.finish();
  return live.store;
}

it("starts from the run's visible level, and keeps the user's choice while that stays the same", () => {
  const level = () => useLog.getState().filters.level;
  runShop({ visibleLogLevel: 'INFO' });
  expect(level()).toBe('INFO');
  setFilters({ level: 'DEBUG' });
  runShop({ visibleLogLevel: 'INFO' });
  expect(level()).toBe('DEBUG');
  runShop({});
  expect(level()).toBe('TRACE');
});

it('opens the keywords that the run asks for', () => {
  const store = runShop({ expandKeywords: ['NAME:l?g'] });
  const rows = visibleRows(store, useLog.getState().expansion, NO_FILTERS);
  expect(['Added tea', 'Low on tea'].map((name) => rows.indexOf(rowNamed(store, name)) >= 0)).toEqual([true, false]);
});

it('removes keywords at the end, copying the result only when one matches', () => {
  expect(runShop({ removeKeywords: ['tag:REMOVE'], flattenKeywords: ['tag:FLAT'] })).toBe(
    useShownResult.getState().result.store,
  );
  const store = runShop({ removeKeywords: ['name:Add Item'] });
  const { result } = useShownResult.getState();
  expect(result.unreduced).toBe(store);
  expect([result.store.size, selected()]).toEqual([store.size - 3, rowNamed(result.store, 'Should Be Equal')]);
});
