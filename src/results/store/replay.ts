import type { EventListener } from '../events';
import { NO_ROW, type ResultStore, type Row } from './result-store';

/** Sends the whole result again as it was received, with the execution errors last. */
export function replay(store: ResultStore, listener: EventListener): void {
  if (store.size > 0) replayRow(store, 0, listener);
  replayErrors(store, listener);
}

export function replayErrors(store: ResultStore, listener: EventListener): void {
  for (const { row: _row, ...error } of store.errors) listener(error);
}

/** Sends one subtree. Rows that are still open end as failed. */
export function replayRow(store: ResultStore, root: Row, listener: EventListener): void {
  const outside = store.parent(root);
  let open = outside;
  const closeUpTo = (parent: Row): void => {
    for (; open !== parent && open !== NO_ROW; open = store.parent(open)) {
      const earlier = store.verdictBeforeTeardown(open);
      const status = earlier?.status ?? store.status(open) ?? 'FAIL';
      listener({ kind: 'end', status, message: earlier?.message ?? store.text(open), elapsed: store.elapsed(open) });
    }
  };
  for (let row = root, end = store.end(root); row < end; row++) {
    closeUpTo(store.parent(row));
    const node = store.node(row);
    if (node === undefined) {
      const message = store.message(row);
      if (message) listener({ kind: 'message', ...message });
      continue;
    }
    listener({ kind: 'start', node, time: store.time(row) });
    open = row;
    const values = store.resolvedArguments(row);
    if (values) listener({ kind: 'arguments', values });
    const comparison = store.comparison(row);
    if (comparison) listener(comparison);
  }
  closeUpTo(outside);
}
