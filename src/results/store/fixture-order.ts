import type { EventListener } from '../events';
import { replayEnd, replayStart } from './replay';
import type { ResultStore, Row } from './result-store';

/** Sends a subtree with every setup first in its parent and every teardown last. */
export function replayInFixtureOrder(store: ResultStore, root: Row, listener: EventListener): void {
  // Taken from the top. A row's complement stands for its end.
  const pending = [root];
  for (let row = pending.pop(); row !== undefined; row = pending.pop()) {
    if (row < 0) {
      replayEnd(store, ~row, listener);
      continue;
    }
    replayStart(store, row, listener);
    if (store.isMessage(row)) continue;
    pending.push(~row);
    const children = store.children(row).reverse();
    for (const place of PLACES_FROM_LAST) {
      for (const child of children) if (placeOf(store, child) === place) pending.push(child);
    }
  }
}

/** Whether a step comes before a setup or after a teardown. Messages may, in a run. */
export function hasMisplacedFixture(store: ResultStore): boolean {
  for (let row = 1; row < store.size; row++) {
    const place = placeOf(store, row);
    if (place === 'body') continue;
    const steps = store.children(store.parent(row)).filter((child) => !store.isMessage(child));
    if (row !== steps.at(place === 'SETUP' ? 0 : -1)) return true;
  }
  return false;
}

const PLACES_FROM_LAST = ['TEARDOWN', 'body', 'SETUP'] as const;

function placeOf(store: ResultStore, row: Row): (typeof PLACES_FROM_LAST)[number] {
  const type = store.node(row)?.type;
  return type === 'SETUP' || type === 'TEARDOWN' ? type : 'body';
}
