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
function replayRow(store: ResultStore, root: Row, listener: EventListener): void {
  let open = store.parent(root);
  const closeUpTo = (parent: Row): void => {
    for (; open !== parent && open !== NO_ROW; open = store.parent(open)) replayEnd(store, open, listener);
  };
  for (let row = root, end = store.end(root); row < end; row++) {
    closeUpTo(store.parent(row));
    replayStart(store, row, listener);
    if (!store.isMessage(row)) open = row;
  }
  closeUpTo(store.parent(root));
}

/** Sends a message, or what comes before a node's children. */
export function replayStart(store: ResultStore, row: Row, listener: EventListener): void {
  const message = store.message(row);
  if (message)
    listener({ kind: 'message', level: message.level, text: message.text, html: message.html, time: message.time });
  const node = store.node(row);
  if (node === undefined) return;
  listener({ kind: 'start', node, time: store.time(row) });
  const values = store.resolvedArguments(row);
  if (values) listener({ kind: 'arguments', values });
  const comparison = store.comparison(row);
  if (comparison) listener(comparison);
  const traceback = store.traceback(row);
  if (traceback !== undefined) listener({ kind: 'traceback', text: traceback });
}

export function replayEnd(store: ResultStore, row: Row, listener: EventListener): void {
  const earlier = store.verdictBeforeTeardown(row);
  const status = earlier?.status ?? store.status(row) ?? 'FAIL';
  listener({ kind: 'end', status, message: earlier?.message ?? store.text(row), elapsed: store.elapsed(row) });
}
