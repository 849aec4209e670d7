import type { ResultStore, Row } from '../../../results/store/result-store';
import type { RowKey } from '../../widgets/tree/rows';
import { locationOf, roundsOf, type SourceLocation } from './structure';

/** The rounds of a long loop from `first`, counted from 0, up to but not including `end`. */
export interface RoundRange {
  readonly kind: 'range';
  readonly loop: Row;
  readonly first: number;
  readonly end: number;
  /** How many rounds it has when it is full. */
  readonly size: number;
}

/** What a line of the log tree shows: a row of the store, or something that the log adds. */
export type LogItem =
  Row | RoundRange | { readonly kind: 'errors' } | { readonly kind: 'error'; readonly index: number };

export function keyOf(item: LogItem): RowKey {
  if (typeof item === 'number') return item;
  if (item.kind === 'range') return rangeKey(item.loop, item.first, item.size);
  return item.kind === 'error' ? `error ${item.index}` : 'errors';
}

/** The row of the store that an item is, or belongs to. */
export function rowOf(item: LogItem | undefined): Row | undefined {
  return typeof item === 'number' ? item : item?.kind === 'range' ? item.loop : undefined;
}

/**
 * Changes whenever the item may have. A row that has ended changes no more, except when a suite's teardown fails it,
 * which is known by the end of the run.
 */
export function revisionOfItem(
  store: ResultStore,
  item: LogItem,
  { live, revision }: { readonly live: boolean; readonly revision: number },
): number {
  return live && typeof item === 'number' && !store.isOpen(item) ? -1 : revision;
}

/** The key of the range of this size that holds the round. */
export function rangeKey(loop: Row, round: number, size: number): RowKey {
  return `${loop}:${size}:${Math.floor(round / size)}`;
}

/** No more rounds, or ranges, than this are listed side by side. */
export const MAX_LISTED = 100;

/** The size of the ranges that `count` rounds are divided into: a power of ten. */
export function rangeSize(count: number): number {
  let size = MAX_LISTED;
  while (count > size * MAX_LISTED) size *= 10;
  return size;
}

export function locationOfItem(store: ResultStore, item: LogItem): SourceLocation | undefined {
  if (typeof item === 'number') return locationOf(store, item);
  if (item.kind === 'range') return locationOf(store, item.loop);
  const error = item.kind === 'error' ? store.errors[item.index] : undefined;
  if (error?.source) return { source: error.source, line: error.line };
  const [, source, line] = /^Error in file '(.+?)' on line (\d+):/.exec(error?.text ?? '') ?? [];
  return source ? { source, line: Number(line) } : error && locationOf(store, error.row);
}

/** Whether `inner` is somewhere below `outer` in the tree. */
export function contains(store: ResultStore, outer: LogItem, inner: LogItem): boolean {
  const row =
    typeof inner === 'number' ? inner : inner.kind === 'range' ? roundsOf(store, inner.loop)[inner.first] : undefined;
  if (typeof outer === 'number') return row !== undefined && row > outer && row < store.end(outer);
  if (outer.kind !== 'range') return outer.kind === 'errors' && row === undefined;
  const rounds = roundsOf(store, outer.loop);
  return row !== undefined && row >= (rounds[outer.first] ?? 0) && row < store.end(rounds[outer.end - 1] ?? 0);
}
