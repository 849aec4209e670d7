import type { EventListener } from '../events';
import { replayEnd, replayStart } from './replay';
import type { ResultStore, Row } from './result-store';

/** Sends a subtree with every setup first in its parent and every teardown last. */
export function replayInFixtureOrder(store: ResultStore, row: Row, listener: EventListener): void {
  replayStart(store, row, listener);
  if (store.isMessage(row)) return;
  const end = store.end(row);
  for (const place of PLACES) {
    for (let child = row + 1; child < end; child = store.end(child)) {
      if (placeOf(store, child) === place) replayInFixtureOrder(store, child, listener);
    }
  }
  replayEnd(store, row, listener);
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

const PLACES = ['SETUP', 'body', 'TEARDOWN'] as const;

function placeOf(store: ResultStore, row: Row): (typeof PLACES)[number] {
  const type = store.node(row)?.type;
  return type === 'SETUP' || type === 'TEARDOWN' ? type : 'body';
}
