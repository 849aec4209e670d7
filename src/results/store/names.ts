import { NO_ROW, type ResultStore, type Row } from './result-store';

/** The rows from the root suite down to `row`. */
export function pathTo(store: ResultStore, row: Row): Row[] {
  const path: Row[] = [];
  for (let step = row; step !== NO_ROW; step = store.parent(step)) path.push(step);
  return path.reverse();
}

/** `Root.Suite.Test` for a suite or a test. */
export function fullName(store: ResultStore, row: Row): string {
  return pathTo(store, row)
    .map((step) => store.node(step))
    .flatMap((node) => (node?.type === 'SUITE' || node?.type === 'TEST' ? [node.name] : []))
    .join('.');
}

/** The ids of all suites and tests, such as `s1-s2-t3`. */
export function suiteAndTestIds(store: ResultStore): Map<Row, string> {
  return addIds(suiteIds(store), store, 't', store.tests);
}

export function suiteIds(store: ResultStore): Map<Row, string> {
  return addIds(new Map(), store, 's', store.suites);
}

function addIds(ids: Map<Row, string>, store: ResultStore, letter: string, rows: readonly Row[]): Map<Row, string> {
  const counts = new Map<Row, number>();
  for (const row of rows) {
    const parent = store.parent(row);
    const count = (counts.get(parent) ?? 0) + 1;
    counts.set(parent, count);
    ids.set(row, `${parent === NO_ROW ? '' : `${ids.get(parent)}-`}${letter}${count}`);
  }
  return ids;
}

/** Whether the result holds tasks, not tests. */
export function isRpa(store: ResultStore): boolean {
  const root = store.size > 0 ? store.node(0) : undefined;
  return root?.type === 'SUITE' && root.rpa;
}
