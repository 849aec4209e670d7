/** Between the engine's flat store and the API's tree. */
import type { ResultNode, Status } from '../results/events';
import { ResultStore } from '../results/store/result-store';
import { type SettledSuiteNode, suiteStatus } from '../results/suite-teardown';
import type { Item, Message, Result } from './result';

/** Failed suite teardowns have been applied to the tests. */
export function toTree(store: ResultStore): Result {
  const items: Item[] = [];
  for (let row = 0; row < store.size; row++) {
    const body = items[store.parent(row)]?.body;
    const node = store.node(row);
    const logged = store.message(row);
    if (logged) body?.push({ type: 'MESSAGE', ...logged });
    if (!node) continue;
    const status = store.status(row) ?? 'FAIL';
    const item: Item = Object.assign(unmarked(node), {
      status,
      message: store.text(row),
      start: store.time(row),
      elapsed: store.elapsed(row),
      body: [],
    });
    items[row] = item;
    body?.push(item);
  }
  const [suite] = items;
  if (suite?.type !== 'SUITE') throw new Error('The result has no suite.');
  const errors = store.errors.map(({ level, text, html, time, source, line }) => ({
    level,
    text,
    html,
    time,
    source,
    line,
  }));
  return { suite, errors };
}

/** A copy without what only the engine needs. */
function unmarked(node: ResultNode): ResultNode {
  if (node.type !== 'SUITE') return Object.assign({}, node);
  const { type, name, doc, metadata, rpa, source } = node;
  return { type, name, doc, metadata, rpa, source };
}

export function toStore({ suite, errors }: Result): ResultStore {
  const store = new ResultStore();
  add(suite, store);
  for (const error of errors) store.add({ kind: 'error', ...error });
  return store;
}

/** Gives the statuses of the tests in the item, from which a suite's own follows even when they have been changed. */
function add(item: Item | Message, store: ResultStore): Status[] {
  if (item.type === 'MESSAGE') {
    store.add({ kind: 'message', level: item.level, text: item.text, html: item.html, time: item.time });
    return [];
  }
  const { status, message, start, elapsed, body, ...fields } = item;
  const node: ResultNode | SettledSuiteNode = fields.type === 'SUITE' ? { ...fields, settled: true } : fields;
  store.add({ kind: 'start', node, time: start });
  const statuses = body.flatMap((child) => add(child, store));
  store.add({ kind: 'end', status: item.type === 'SUITE' ? suiteStatus(statuses) : status, message, elapsed });
  return item.type === 'TEST' ? [status] : statuses;
}
