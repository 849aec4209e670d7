import type { ResultStore, Row } from '../../../results/store/result-store';
import type { TreeRows } from '../../widgets/tree/rows';
import type { Choice, Expansion } from './expansion';
import { createRowFilter, type LogFilters } from './filters';
import { keyOf, type LogItem, MAX_LISTED, type RoundRange, rangeSize } from './items';
import { RowTable } from './row-table';
import { holdsBranches, isLoop, roundsOf } from './structure';

const NO_ROUNDS: readonly Row[] = [];
const MAX_ERRORS_OPEN = 10;
/** In a larger result, only the suites that failed start out open. */
const MAX_TESTS_OPEN = 300;
/** The depth below a row that was opened with everything in it. */
const ALL_OPEN = Number.NEGATIVE_INFINITY;

interface Place {
  /** The index of the line above in the tree. */
  readonly parent: number;
  /** 0 for a test, and one more for each level of steps. */
  readonly depth: number;
}

/** What is still to be listed: the siblings from the row `next` up to `end`, or a range of rounds. */
type Pending = Place & ({ next: Row; readonly end: Row } | { readonly range: RoundRange });

/** Lists the lines of the log. The work is in proportion to what is open, not to the result. */
export function visibleRows(store: ResultStore, expansion: Expansion, filters: LogFilters): TreeRows<LogItem> {
  const passes = createRowFilter(store, filters);
  const { choices } = expansion;
  const table = new RowTable((row) => {
    for (let child = row + 1; child < store.end(row); child = store.end(child)) if (passes(child)) return true;
    return false;
  });
  // A stack of our own, since a result can nest deeper than calls can.
  const pending: Pending[] = [{ next: 0, end: Math.min(1, store.size), parent: -1, depth: 0 }];

  const opensByRule = (row: Row, isSuite: boolean, depth: number): boolean => {
    if (depth === ALL_OPEN || row === 0) return true;
    if (expansion.depth !== 'auto') return isSuite ? expansion.depth >= 0 : depth < expansion.depth;
    if (store.isOpen(row)) return !isBlur(store, row);
    return isSuite && (store.tests.length <= MAX_TESTS_OPEN || store.status(row) === 'FAIL');
  };

  const addParent = (row: Row, end: Row, { parent, depth }: Place): void => {
    const type = store.node(row)?.type;
    if (holdsBranches(type)) {
      pending.push({ next: row + 1, end, parent, depth });
      return;
    }
    const choice = choices.get(row);
    const open = choice === undefined ? opensByRule(row, type === 'SUITE', depth) : choice !== 'closed';
    const index = table.append(row, parent, open);
    if (!open) return;
    const below = choice === 'all' ? ALL_OPEN : type === 'SUITE' ? depth : depth + 1;
    const rounds = isLoop(store, row) ? roundsOf(store, row) : NO_ROUNDS;
    const lastRound = rounds.at(-1);
    pending.push({ next: lastRound === undefined ? row + 1 : store.end(lastRound), end, parent: index, depth: below });
    if (lastRound !== undefined) queueRounds(row, 0, rounds.length, { parent: index, depth: below });
  };

  const queueRounds = (loop: Row, from: number, to: number, place: Place): void => {
    const rounds = roundsOf(store, loop);
    const showsMoreThan = (count: number, first: number, end: number): boolean => {
      let shown = 0;
      for (let round = first; round < end && shown <= count; round++) if (passes(rounds[round] ?? 0)) shown++;
      return shown > count;
    };
    if (!showsMoreThan(MAX_LISTED, from, to)) {
      const next = from === 0 ? loop + 1 : (rounds[from] ?? 0);
      pending.push({ next, end: rounds[to] ?? store.end(rounds[to - 1] ?? 0), ...place });
      return;
    }
    const size = rangeSize(to - from);
    for (let first = to - 1 - ((to - 1 - from) % size); first >= from; first -= size) {
      const end = Math.min(to, first + size);
      if (showsMoreThan(0, first, end)) pending.push({ range: { kind: 'range', loop, first, end, size }, ...place });
    }
  };

  const addRange = (range: RoundRange, { parent, depth }: Place): void => {
    const { loop, first, end } = range;
    const choice = choices.get(keyOf(range));
    const isWatched =
      expansion.depth === 'auto' && store.isOpen(roundsOf(store, loop)[end - 1] ?? loop) && !isBlur(store, loop);
    const byRule = depth === ALL_OPEN || expansion.depth === Number.POSITIVE_INFINITY || isWatched;
    const open = choice === undefined ? byRule : choice !== 'closed';
    const index = table.append(range, parent, open);
    if (open) queueRounds(loop, first, end, { parent: index, depth: choice === 'all' ? ALL_OPEN : depth });
  };

  addErrors(table, store.errors.length, choices.get('errors'));
  for (let top = pending.at(-1); top; top = pending.at(-1)) {
    if ('range' in top) {
      pending.pop();
      addRange(top.range, top);
    } else if (top.next >= top.end) pending.pop();
    else {
      const row = top.next;
      top.next = store.end(row);
      if (!passes(row)) continue;
      if (top.next === row + 1) table.append(row, top.parent, false);
      else addParent(row, top.next, top);
    }
  }
  return table;
}

const WATCHABLE_MICROSECONDS = 10_000;

/** Whether this is a long loop of rounds too quick to watch. Its count shows the progress, and costs the run less. */
function isBlur(store: ResultStore, row: Row): boolean {
  const rounds = isLoop(store, row) ? roundsOf(store, row) : NO_ROUNDS;
  const elapsed = (store.time(rounds.at(-1) ?? row) ?? 0) - (store.time(row) ?? 0);
  return rounds.length > MAX_LISTED && elapsed / rounds.length < WATCHABLE_MICROSECONDS;
}

function addErrors(table: RowTable, count: number, choice: Choice | undefined): void {
  if (count === 0) return;
  const open = choice === undefined ? count <= MAX_ERRORS_OPEN : choice !== 'closed';
  const parent = table.append({ kind: 'errors' }, -1, open);
  for (let index = 0; open && index < count; index++) table.append({ kind: 'error', index }, parent, false);
}
