import { create } from 'zustand';
import type { ResultStore, Row } from '../../results/store/result-store';
import { useShownResult } from '../outputs/shown-result';
import { type Expansion, expandedTo, withAllOpen, withChoice, withPathOpen } from './model/expansion';
import { failureOrigins } from './model/failures';
import { createPathFilter, type LogFilters, NO_FILTERS } from './model/filters';
import type { LogItem } from './model/items';
import { rowWithId } from './model/row-ids';
import { countBelow } from './model/structure';

interface LogState {
  readonly expansion: Expansion;
  readonly filters: LogFilters;
  readonly selected: LogItem | undefined;
  /** Grows whenever the selected row should be scrolled to again. */
  readonly revealCount: number;
  /** Whether the log keeps to the end of a live run. */
  readonly following: boolean;
  readonly detailsOpen: boolean;
  /** The row that a link asked for, until there is a result to find it in. */
  readonly wantedId: string | undefined;
}

export const useLog = create<LogState>(() => ({
  expansion: expandedTo('auto'),
  filters: NO_FILTERS,
  selected: undefined,
  revealCount: 0,
  following: true,
  detailsOpen: true,
  wantedId: undefined,
}));

/** A result with no more rows than this, and no failure to show, starts out wholly open. */
const SMALL_RESULT = 24;

useShownResult.subscribe(({ result, live }, before) => {
  if (!result) return;
  const isNew = result !== before.result;
  if (isNew) {
    useLog.setState({ expansion: expandedTo('auto'), selected: undefined, following: true });
    // Filters last from one run to the next, where they say what the user is working on.
    if (result.fileName !== undefined || before.result?.fileName !== undefined) setFilters(NO_FILTERS);
  }
  if (!live && (isNew || before.live)) greetResult(result.store);
});

function greetResult(store: ResultStore): void {
  const { wantedId, following, filters } = useLog.getState();
  useLog.setState({ wantedId: undefined });
  const wanted = wantedId === undefined ? undefined : rowWithId(store, wantedId);
  if (wanted === undefined && !following) return;
  const first = wanted ?? failureOrigins(store).find(createPathFilter(store, filters));
  if (first !== undefined) revealRow(first, { open: true });
  else if (store.size <= SMALL_RESULT) expandToDepth(Number.POSITIVE_INFINITY);
}

function updateWithStore(change: (state: LogState, store: ResultStore) => Partial<LogState>): void {
  const store = useShownResult.getState().result?.store;
  if (store) useLog.setState((state) => change(state, store));
}

export function selectItem(item: LogItem): void {
  setFollowing(false);
  updateWithStore(({ expansion }, store) => ({
    selected: item,
    // A row that is only open while it runs must not close over the selection.
    expansion: typeof item === 'number' && !store.isComplete ? withPathOpen(expansion, store, item) : expansion,
  }));
}

/** Selects any row and brings it into view, lifting the filters if they hide it. */
export function revealRow(row: Row, { open = false } = {}): void {
  updateWithStore(({ expansion, filters, revealCount }, store) => {
    const around = withPathOpen(expansion, store, row);
    return {
      selected: row,
      following: false,
      revealCount: revealCount + 1,
      expansion: open ? withChoice(around, row, 'open') : around,
      filters: createPathFilter(store, filters)(row) ? filters : NO_FILTERS,
    };
  });
}

export function revealError(index: number): void {
  useLog.setState(({ expansion, revealCount }) => ({
    selected: { kind: 'error', index },
    following: false,
    revealCount: revealCount + 1,
    expansion: withChoice(expansion, { kind: 'errors' }, 'open'),
  }));
}

/** Reveals the row with this id, now or in the next result. */
export function revealRowWithId(id: string): void {
  const { result, live } = useShownResult.getState();
  useLog.setState({ wantedId: id });
  if (result && !live) greetResult(result.store);
}

/** Goes to the next or the previous failure, round the ends, and returns it. */
export function stepToFailure(direction: 1 | -1): Row | undefined {
  const store = useShownResult.getState().result?.store;
  if (!store) return undefined;
  const { selected, filters } = useLog.getState();
  const failures = failureOrigins(store).filter(createPathFilter(store, filters));
  const from = typeof selected === 'number' ? selected : selected?.kind === 'range' ? selected.loop : -1;
  const index = direction === 1 ? countBelow(failures, from + 1) : countBelow(failures, from) - 1;
  const failure = failures.at(index % failures.length);
  if (failure !== undefined) revealRow(failure, { open: true });
  return failure;
}

export function toggleItem(item: LogItem, open: boolean): void {
  setFollowing(false);
  useLog.setState(({ expansion }) => ({ expansion: withChoice(expansion, item, open ? 'open' : 'closed') }));
}

export function expandAllIn(item: LogItem): void {
  updateWithStore(({ expansion }, store) => ({ expansion: withAllOpen(expansion, store, item) }));
}

export function expandToDepth(depth: number): void {
  useLog.setState({ expansion: expandedTo(depth) });
}

export function setFilters(changes: Partial<LogFilters>): void {
  useLog.setState(({ filters, revealCount }) => ({
    filters: { ...filters, ...changes },
    revealCount: revealCount + 1,
  }));
}

export function setFollowing(following: boolean): void {
  if (following === useLog.getState().following) return;
  updateWithStore(({ expansion }, store) => ({
    following,
    // What was running when the user stopped to read stays open after it ends.
    expansion:
      following || store.isComplete || store.size === 0 ? expansion : withPathOpen(expansion, store, store.size - 1),
  }));
}

export function setDetailsOpen(detailsOpen: boolean): void {
  useLog.setState({ detailsOpen });
}
