import { create } from 'zustand';
import type { Row } from '../../../results/store/result-store';
import { useShownResult } from '../../outputs/shown-result';
import { revealError, revealRow, useLog } from '../log-store';
import { createPathFilter } from '../model/filters';
import type { LogItem } from '../model/items';
import { countBelow } from '../model/structure';
import { patternMatcher, SearchError, textMatcher } from './matchers';
import { type Findings, searchResult } from './search-result';

interface Query {
  readonly text: string;
  readonly isPattern: boolean;
}

export interface Hits extends Findings {
  /** How many more rows match but are hidden by the filters. */
  readonly hidden: number;
}

interface SearchState extends Query {
  /** Stops the search that is waiting or under way. */
  readonly pending: AbortController | undefined;
  readonly findings: Findings | undefined;
  /** The findings that the filters let through. */
  readonly hits: Hits | undefined;
  readonly problem: string | undefined;
}

const NOTHING_FOUND = { pending: undefined, findings: undefined, hits: undefined, problem: undefined } as const;

export const useSearch = create<SearchState>(() => ({ text: '', isPattern: false, ...NOTHING_FOUND }));

const TYPING_PAUSE_MILLISECONDS = 120;
const LIVE_PAUSE_MILLISECONDS = 500;

export function setQuery(changes: Partial<Query>): void {
  useSearch.setState({ ...changes, problem: undefined });
  startSearch(TYPING_PAUSE_MILLISECONDS, { jump: true });
}

useShownResult.subscribe(({ result, revision }, before) => {
  if (result !== before.result) {
    useSearch.setState({ findings: undefined, hits: undefined, problem: undefined });
    startSearch(TYPING_PAUSE_MILLISECONDS, { jump: false });
  } else if (revision !== before.revision && !useSearch.getState().pending) searchAgain();
});

useLog.subscribe(({ filters }, before) => {
  const { findings } = useSearch.getState();
  if (findings && filters !== before.filters) useSearch.setState({ hits: applyFilters(findings) });
});

function searchAgain(): void {
  if (useSearch.getState().problem === undefined) startSearch(LIVE_PAUSE_MILLISECONDS, { jump: false });
}

function startSearch(pause: number, { jump }: { readonly jump: boolean }): void {
  useSearch.getState().pending?.abort();
  const { text, isPattern } = useSearch.getState();
  const store = useShownResult.getState().result?.store;
  if (!store || text.trim() === '') {
    useSearch.setState(NOTHING_FOUND);
    return;
  }
  const controller = new AbortController();
  const { signal } = controller;
  useSearch.setState({ pending: controller });
  const timer = setTimeout(async () => {
    const { revision } = store;
    try {
      const findings = await searchResult(store, (isPattern ? patternMatcher : textMatcher)(text, signal));
      useSearch.setState({ pending: undefined, findings, hits: applyFilters(findings) });
      if (jump) revealHit(0);
      if (store.revision !== revision) searchAgain();
    } catch (error) {
      if (error instanceof SearchError) useSearch.setState({ ...NOTHING_FOUND, problem: error.message });
      else if (!signal.aborted) throw error;
    } finally {
      controller.abort();
    }
  }, pause);
  signal.addEventListener('abort', () => clearTimeout(timer));
}

function applyFilters(findings: Findings): Hits {
  const store = useShownResult.getState().result?.store;
  const rows: Row[] = store ? findings.rows.filter(createPathFilter(store, useLog.getState().filters)) : [];
  return { ...findings, rows, hidden: findings.rows.length - rows.length };
}

/** How many hits come before an item, and whether it is one itself. Errors come first, as they do in the log. */
export function placeAmongHits(
  { rows, errors }: Findings,
  item: LogItem | undefined,
): { before: number; isHit: boolean } {
  if (typeof item === 'object' && item.kind === 'error') {
    const before = countBelow(errors, item.index);
    return { before, isHit: errors[before] === item.index };
  }
  const row = typeof item === 'number' ? item : item?.kind === 'range' ? item.loop + 1 : undefined;
  if (row === undefined) return { before: 0, isHit: false };
  const before = countBelow(rows, row);
  return { before: errors.length + before, isHit: rows[before] === item };
}

/** Goes to the hit after or before the selected row, round the ends. */
export function stepToHit(direction: 1 | -1): void {
  const { hits } = useSearch.getState();
  if (!hits) return;
  const { before, isHit } = placeAmongHits(hits, useLog.getState().selected);
  revealHit(direction === 1 ? before + Number(isHit) : before - 1);
}

function revealHit(position: number): void {
  const { rows = [], errors = [] } = useSearch.getState().hits ?? {};
  const count = errors.length + rows.length;
  const index = (position + count) % count;
  const [error, row] = [errors[index], rows[index - errors.length]];
  if (error !== undefined) revealError(error);
  else if (row !== undefined) revealRow(row);
}

/** The text that the search matched in an item, for marking it. */
export function matchIn(findings: Findings | undefined, item: LogItem): string | undefined {
  if (typeof item === 'number') return findings?.matchInRow(item);
  return item.kind === 'error' ? findings?.matchInError(item.index) : undefined;
}
