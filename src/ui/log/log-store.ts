import { create } from 'zustand';
import type { MessageLevel } from '../../results/events';
import type { ResultStore, Row } from '../../results/store/result-store';
import { type ShownResult, useShownResult } from '../outputs/shown-result';
import {
  type Expansion,
  expandedTo,
  keywordsToExpand,
  withAllOpen,
  withChoice,
  withPathOpen,
  withRowsOpen,
} from './model/expansion';
import { failureOrigins } from './model/failures';
import { createPathFilter, type LogFilters, NO_FILTERS } from './model/filters';
import { contains, type LogItem, rowOf } from './model/items';
import { rowWithId } from './model/row-ids';
import { countBelow } from './model/structure';

interface LogState {
  /** Grows with each output that is opened, whose tree starts afresh from the top. */
  readonly openedCount: number;
  readonly expansion: Expansion;
  readonly filters: LogFilters;
  readonly selected: LogItem | undefined;
  /** Grows whenever the selected row should be scrolled to again. */
  readonly revealCount: number;
  /** Whether the log keeps to the end of a live run. */
  readonly following: boolean;
  readonly detailsOpen: boolean;
  /** Set until that part of the log, which may not be on screen yet, has taken the focus. */
  readonly wantsFocus: 'tree' | 'search' | undefined;
  /** The row that a link asked for, until there is a result to find it in. */
  readonly wantedId: string | undefined;
}

export const useLog = create<LogState>(() => ({
  openedCount: 0,
  expansion: expandedTo('auto'),
  filters: NO_FILTERS,
  selected: undefined,
  revealCount: 0,
  following: true,
  detailsOpen: true,
  wantsFocus: undefined,
  wantedId: undefined,
}));

/** A result with no more rows than this, and no failure to show, starts out wholly open. */
const SMALL_RESULT = 24;

useShownResult.subscribe(({ result, live }, before) => {
  if (!result) return;
  const isNew = result !== before.result;
  if (isNew) {
    const openedCount = useLog.getState().openedCount + (result.fileName === undefined ? 0 : 1);
    useLog.setState({ openedCount, expansion: expandedTo('auto'), selected: undefined, following: true });
    // Filters last from one run to the next, where they say what the user is working on.
    const isRerun = before.result !== undefined && (result.fileName ?? before.result.fileName) === undefined;
    const level = firstLevelOf(result);
    if (!isRerun) setFilters({ ...NO_FILTERS, level });
    else if (level !== firstLevelOf(before.result)) setFilters({ level });
  }
  if (!live && (isNew || before.live)) greetResult(result);
});

function firstLevelOf(result: ShownResult | undefined): MessageLevel {
  const level = result?.options?.visibleLogLevel ?? NO_FILTERS.level;
  return level === 'NONE' ? 'ERROR' : level;
}

function greetResult({ store, options }: ShownResult): void {
  const { wantedId, following, filters, expansion } = useLog.getState();
  const wanted = wantedId === undefined ? undefined : rowWithId(store, wantedId);
  const first = wanted ?? (following ? failureOrigins(store).find(createPathFilter(store, filters)) : undefined);
  const opensWhole = following && first === undefined && store.size <= SMALL_RESULT;
  useLog.setState({
    wantedId: undefined,
    expansion: opensWhole
      ? expandedTo(Number.POSITIVE_INFINITY)
      : withRowsOpen(expansion, store, keywordsToExpand(store, options?.expandKeywords ?? [])),
  });
  if (first !== undefined) revealRow(first, { open: true });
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
  updateWithStore(({ expansion, filters, revealCount }, store) => ({
    selected: row,
    following: false,
    revealCount: revealCount + 1,
    expansion: open ? withRowsOpen(expansion, store, [row]) : withPathOpen(expansion, store, row),
    filters: createPathFilter(store, filters)(row) ? filters : NO_FILTERS,
  }));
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
  if (result && !live) greetResult(result);
}

/** Goes to the next or the previous failure, round the ends, and returns it. */
export function stepToFailure(direction: 1 | -1): Row | undefined {
  const store = useShownResult.getState().result?.store;
  if (!store) return undefined;
  const { selected, filters } = useLog.getState();
  const failures = failureOrigins(store).filter(createPathFilter(store, filters));
  const from = rowOf(selected) ?? -1;
  const index = direction === 1 ? countBelow(failures, from + 1) : countBelow(failures, from) - 1;
  const failure = failures.at(index % failures.length);
  if (failure !== undefined) revealRow(failure, { open: true });
  return failure;
}

export function toggleItem(item: LogItem, open: boolean): void {
  setFollowing(false);
  updateWithStore(({ expansion, selected }, store) => ({
    expansion: withChoice(expansion, item, open ? 'open' : 'closed'),
    selected: !open && selected !== undefined && contains(store, item, selected) ? item : selected,
  }));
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

/** For a control that is about to go away, and would leave the keyboard nowhere. */
export function focusLog(): void {
  useLog.setState({ wantsFocus: 'tree' });
}

export function focusLogSearch(): void {
  useLog.setState({ wantsFocus: 'search' });
}

/** As `revealRow`, from a link that is not in the tree. */
export function goToRow(row: Row): void {
  revealRow(row, { open: true });
  focusLog();
}
