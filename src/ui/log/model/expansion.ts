import { keywordMatcher } from '../../../results/rebot/pruning';
import { NO_ROW, type ResultStore, type Row } from '../../../results/store/result-store';
import type { RowKey } from '../../widgets/tree/rows';
import { keyOf, type LogItem, MAX_LISTED, rangeKey, rowOf } from './items';
import { roundIndex, roundsOf } from './structure';

/** `all` opens everything below the row too. */
export type Choice = 'open' | 'closed' | 'all';

/** Which rows are open: a rule for most, and the user's choices for the rest. */
export interface Expansion {
  /**
   * How many levels of steps show under each test: -1 leaves only the root suite open, and 0 shows the tests. `auto`
   * opens suites, and whatever is running slowly enough to watch.
   */
  readonly depth: number | 'auto';
  readonly choices: ReadonlyMap<RowKey, Choice>;
}

export function expandedTo(depth: Expansion['depth']): Expansion {
  return { depth, choices: new Map() };
}

export function withChoice(expansion: Expansion, item: LogItem, choice: Choice): Expansion {
  return { ...expansion, choices: new Map(expansion.choices).set(keyOf(item), choice) };
}

/** Opens a row and everything in it, forgetting what was closed there. */
export function withAllOpen(expansion: Expansion, store: ResultStore, item: LogItem): Expansion {
  const root = rowOf(item);
  const isInside = (key: RowKey): boolean => {
    const row = Number.parseInt(String(key), 10);
    return root !== undefined && row >= root && row < store.end(root);
  };
  const kept = [...expansion.choices].filter(([key, choice]) => choice !== 'closed' || !isInside(key));
  return withChoice({ ...expansion, choices: new Map(kept) }, item, 'all');
}

/** Opens these rows and whatever lies around them, for good. Returns the same object when they already are. */
export function withRowsOpen(expansion: Expansion, store: ResultStore, rows: readonly Row[]): Expansion {
  const keys = new Set<RowKey>();
  for (const row of rows) {
    for (let step = row; step !== NO_ROW && !keys.has(step); step = store.parent(step)) {
      for (const key of [step, ...rangesAround(store, step)]) keys.add(key);
    }
  }
  return withKeysOpen(expansion, [...keys]);
}

/** Opens whatever lies around `row`, but not the row itself. */
export function withPathOpen(expansion: Expansion, store: ResultStore, row: Row): Expansion {
  return withKeysOpen(withRowsOpen(expansion, store, [store.parent(row)]), rangesAround(store, row));
}

function withKeysOpen(expansion: Expansion, keys: readonly RowKey[]): Expansion {
  const shut = keys.filter((key) => (expansion.choices.get(key) ?? 'closed') === 'closed');
  if (shut.length === 0) return expansion;
  return { ...expansion, choices: new Map([...expansion.choices, ...shut.map((key) => [key, 'open'] as const)]) };
}

/** The keywords that ran and that the values of `--expandkeywords` match. */
export function keywordsToExpand(store: ResultStore, modes: readonly string[]): Row[] {
  const matchers = modes.flatMap((mode) => keywordMatcher(mode) ?? []);
  if (matchers.length === 0) return [];
  const matching = store.nodes.map((node) => matchers.some((matches) => matches(node)));
  const rows: Row[] = [];
  for (let row = 0; row < store.size; row++) {
    if (!store.isMessage(row) && matching[store.nodeIndex(row)] && store.status(row) !== 'NOT RUN') rows.push(row);
  }
  return rows;
}

function rangesAround(store: ResultStore, row: Row): RowKey[] {
  if (store.node(row)?.type !== 'ITERATION') return [];
  const loop = store.parent(row);
  const count = roundsOf(store, loop).length;
  const keys: RowKey[] = [];
  for (let size = MAX_LISTED; size <= count * 10; size *= 10) keys.push(rangeKey(loop, roundIndex(store, row), size));
  return keys;
}
