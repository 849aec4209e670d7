import type { ResultStore, Row } from '../../../results/store/result-store';

/** The rows under `root` where a failure began that nothing caught, in order. */
export function failureOrigins(store: ResultStore, root: Row = 0): Row[] {
  const origins: Row[] = [];
  const visit = (row: Row): void => {
    const isSuite = store.node(row)?.type === 'SUITE';
    if (!isSuite && store.status(row) !== 'FAIL') return;
    const children = store.children(row);
    const before = origins.length;
    // A step that logs a failure of its own, as a retry that gives up does, has dealt with those inside it.
    if (isSuite || !children.some((child) => store.level(child) === 'FAIL')) {
      const handled = children.some(
        (child) => store.node(child)?.type === 'EXCEPT' && store.status(child) !== 'NOT RUN',
      );
      for (const child of children) if (!handled || store.node(child)?.type !== 'TRY') visit(child);
    }
    if (!isSuite && origins.length === before) origins.push(row);
  };
  if (root < store.size) visit(root);
  return origins;
}

/** What a failed row failed with. Older outputs have it only as a logged message. */
export function failureMessage(store: ResultStore, row: Row): string {
  if (store.text(row) !== '') return store.text(row);
  const logged = store.children(row).findLast((child) => store.level(child) === 'FAIL');
  if (logged === undefined) return '';
  return `${store.message(logged)?.html ? '*HTML* ' : ''}${store.text(logged)}`;
}
