import type { ResultStore, Row } from '../../../results/store/result-store';

/** The rows under `root` where a failure began that nothing caught, in order. */
export function failureOrigins(store: ResultStore, root: Row = 0): Row[] {
  const origins: Row[] = [];
  const isSuite = (row: Row): boolean => store.node(row)?.type === 'SUITE';
  const leadsOn = (row: Row): boolean => store.status(row) === 'FAIL' || isSuite(row);
  const pending = root < store.size && leadsOn(root) ? [root] : [];
  for (let row = pending.pop(); row !== undefined; row = pending.pop()) {
    const inner = (isSuite(row) ? store.children(row) : unhandledChildren(store, row)).filter(leadsOn);
    if (inner.length === 0 && !isSuite(row)) origins.push(row);
    for (const child of inner.reverse()) pending.push(child);
  }
  return origins;
}

/** The step that this row's failure comes from, when there is only one. */
export function soleFailureOrigin(store: ResultStore, row: Row): Row | undefined {
  if (store.node(row)?.type === 'SUITE') return undefined;
  const [origin, another] = failureOrigins(store, store.level(row) === 'FAIL' ? store.parent(row) : row);
  return another === undefined ? origin : undefined;
}

function unhandledChildren(store: ResultStore, row: Row): Row[] {
  const children = store.children(row);
  // A step that logs a failure of its own, as a retry that gives up does, has dealt with those inside it.
  if (children.some((child) => store.level(child) === 'FAIL')) return [];
  if (store.node(row)?.type !== 'TRY/EXCEPT ROOT') return children;
  const caught = children.some((child) => store.node(child)?.type === 'EXCEPT' && store.status(child) !== 'NOT RUN');
  return children.filter((child) => !caught || store.node(child)?.type !== 'TRY');
}

/** What a failed row failed with. Older outputs have it only as a logged message. */
export function failureMessage(store: ResultStore, row: Row): string {
  if (store.text(row) !== '') return store.text(row);
  const logged = store.children(row).findLast((child) => store.level(child) === 'FAIL');
  if (logged === undefined) return '';
  return `${store.message(logged)?.html ? '*HTML* ' : ''}${store.text(logged)}`;
}
