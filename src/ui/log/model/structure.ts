import type { ResultNode } from '../../../results/events';
import { NO_ROW, type ResultStore, type Row } from '../../../results/store/result-store';
import { cachedByIdentity } from '../../../text/cache';

/** The root of an IF or a TRY has no row of its own in the log: its branches stand in its place. */
export function isTransparent(store: ResultStore, row: Row): boolean {
  return store.end(row) > row + 1 && holdsBranches(store.node(row)?.type);
}

export function holdsBranches(type: ResultNode['type'] | undefined): boolean {
  return type === 'IF/ELSE ROOT' || type === 'TRY/EXCEPT ROOT';
}

export function shownParent(store: ResultStore, row: Row): Row {
  let parent = store.parent(row);
  while (parent !== NO_ROW && isTransparent(store, parent)) parent = store.parent(parent);
  return parent;
}

/** The rows from the root suite down to `row`, as the log nests them. */
export function shownPath(store: ResultStore, row: Row): Row[] {
  const path: Row[] = [];
  for (let step = row; step !== NO_ROW; step = shownParent(store, step)) path.push(step);
  return path.reverse();
}

export function shownChildren(store: ResultStore, row: Row): Row[] {
  const children: Row[] = [];
  for (let child = row + 1, end = store.end(row); child < end; ) {
    if (isTransparent(store, child)) child++;
    else {
      children.push(child);
      child = store.end(child);
    }
  }
  return children;
}

export function isLoop(store: ResultStore, row: Row): boolean {
  const type = store.node(row)?.type;
  return type === 'FOR' || type === 'WHILE';
}

const LONG_LOOP = 100;
const longLoopsOf = cachedByIdentity((_store: ResultStore) => new Map<Row, Row[]>());

/** The iterations of a loop. Those of a long one are remembered, and only new ones are looked for. */
export function roundsOf(store: ResultStore, loop: Row): readonly Row[] {
  const known = longLoopsOf(store);
  const rounds = known.get(loop) ?? [];
  const last = rounds.at(-1);
  for (let row = last === undefined ? loop + 1 : store.end(last), end = store.end(loop); row < end; ) {
    if (store.node(row)?.type === 'ITERATION') rounds.push(row);
    row = store.end(row);
  }
  if (rounds.length > LONG_LOOP) known.set(loop, rounds);
  return rounds;
}

/** From 0. */
export function roundIndex(store: ResultStore, iteration: Row): number {
  return countBelow(roundsOf(store, store.parent(iteration)), iteration);
}

/** How many of the ascending `values` are less than `limit`. */
export function countBelow(values: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((values[middle] ?? limit) < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

export interface SourceLocation {
  readonly source: string;
  readonly line: number | undefined;
}

/** Where a row is written. A message, and a row whose output does not say, is where its parent is. */
export function locationOf(store: ResultStore, row: Row): SourceLocation | undefined {
  let line: number | undefined;
  for (let step = row; step !== NO_ROW; step = store.parent(step)) {
    const node = store.node(step);
    line ??= node?.line;
    if (node?.source) return { source: node.source, line };
  }
  return undefined;
}
