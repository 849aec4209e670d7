import type { ResultStore, Row } from '../../results/store/result-store';
import { holdsBranches } from '../log/model/structure';

/** The nearest row from `from` on, in that direction, at which something ran. */
export function nearestStep(store: ResultStore, from: Row, direction: 1 | -1): Row | undefined {
  for (let row = from; row >= 0 && row < store.size; row += direction) {
    const type = store.node(row)?.type;
    if (type !== undefined && type !== 'SUITE' && !holdsBranches(type) && store.status(row) !== 'NOT RUN') return row;
  }
  return undefined;
}
