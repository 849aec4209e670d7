import type { ResultStore, Row } from '../../../results/store/result-store';
import type { TreeRows } from '../../widgets/tree/rows';
import type { Expansion } from './expansion';
import { createRowFilter, type LogFilters } from './filters';
import { keyOf, type LogItem, MAX_LISTED, type RoundRange, rangeSize } from './items';
import { RowTable } from './row-table';
import { holdsBranches, roundsOf } from './structure';

const MAX_ERRORS_OPEN = 10;
/** In a larger result, only the suites that failed start out open. */
const MAX_TESTS_OPEN = 300;
/** The depth below a row that was opened with everything in it. */
const ALL_OPEN = Number.NEGATIVE_INFINITY;

/** Lists the lines of the log. The work is in proportion to what is open, not to the result. */
export function visibleRows(store: ResultStore, expansion: Expansion, filters: LogFilters): TreeRows<LogItem> {
  const passes = createRowFilter(store, filters);
  const { choices } = expansion;
  const table = new RowTable((row) => {
    for (let child = row + 1, end = store.end(row); child < end; child = store.end(child))
      if (passes(child)) return true;
    return false;
  });

  const opensByRule = (row: Row, isSuite: boolean, depth: number): boolean => {
    if (depth === ALL_OPEN || row === 0) return true;
    if (expansion.depth !== 'auto') return isSuite ? expansion.depth >= 0 : depth < expansion.depth;
    if (store.isOpen(row)) return true;
    return isSuite && (store.tests.length <= MAX_TESTS_OPEN || store.status(row) === 'FAIL');
  };

  /** `depth` is 0 for a test, and one more for each level of steps. */
  const addRow = (row: Row, parent: number, depth: number): void => {
    if (!passes(row)) return;
    const end = store.end(row);
    if (end === row + 1) {
      table.append(row, parent, false);
      return;
    }
    const type = store.node(row)?.type;
    if (holdsBranches(type)) {
      addRows(row + 1, end, parent, depth);
      return;
    }
    const isSuite = type === 'SUITE';
    const choice = choices.get(row);
    const open = choice === undefined ? opensByRule(row, isSuite, depth) : choice !== 'closed';
    const index = table.append(row, parent, open);
    if (!open) return;
    const below = choice === 'all' ? ALL_OPEN : isSuite ? depth : depth + 1;
    if (type === 'FOR' || type === 'WHILE') addLoop(row, index, below);
    else addRows(row + 1, end, index, below);
  };

  const addRows = (first: Row, end: Row, parent: number, depth: number): void => {
    for (let row = first; row < end; row = store.end(row)) addRow(row, parent, depth);
  };

  const addLoop = (loop: Row, parent: number, depth: number): void => {
    const rounds = roundsOf(store, loop);
    const afterRounds = store.end(rounds.at(-1) ?? loop);
    const countShown = (first: number, end: number, enough: number): number => {
      let count = 0;
      for (let round = first; round < end && count < enough; round++) if (passes(rounds[round] ?? 0)) count++;
      return count;
    };
    const addRounds = (from: number, to: number, parent: number, depth: number): void => {
      if (countShown(from, to, MAX_LISTED + 1) <= MAX_LISTED) {
        addRows(from === 0 ? loop + 1 : (rounds[from] ?? 0), rounds[to] ?? afterRounds, parent, depth);
        return;
      }
      const size = rangeSize(to - from);
      for (let first = from; first < to; first += size) {
        const range: RoundRange = { kind: 'range', loop, first, end: Math.min(to, first + size), size };
        if (countShown(first, range.end, 1) === 0) continue;
        const choice = choices.get(keyOf(range));
        const isRunning = expansion.depth === 'auto' && store.isOpen(rounds[range.end - 1] ?? 0);
        const byRule = depth === ALL_OPEN || expansion.depth === Number.POSITIVE_INFINITY || isRunning;
        const open = choice === undefined ? byRule : choice !== 'closed';
        const index = table.append(range, parent, open);
        if (open) addRounds(first, range.end, index, choice === 'all' ? ALL_OPEN : depth);
      }
    };
    addRounds(0, rounds.length, parent, depth);
    addRows(afterRounds, store.end(loop), parent, depth);
  };

  if (store.errors.length > 0) {
    const choice = choices.get('errors');
    const open = choice === undefined ? store.errors.length <= MAX_ERRORS_OPEN : choice !== 'closed';
    const parent = table.append({ kind: 'errors' }, -1, open);
    if (open) for (const index of store.errors.keys()) table.append({ kind: 'error', index }, parent, false);
  }
  if (store.size > 0) addRow(0, -1, 0);
  return table;
}
