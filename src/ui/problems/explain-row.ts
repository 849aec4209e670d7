import { explainFailure } from '../../language/explain-failure';
import type { ResultStore, Row } from '../../results/store/result-store';
import { failureMessage, failureOrigins } from '../log/model/failures';

/** A test, a call and a logged failure are all explained by the step where their first failure began. */
export function explainRow(store: ResultStore, row: Row): string | undefined {
  if (store.node(row)?.type === 'SUITE') return undefined;
  const [origin] = failureOrigins(store, store.level(row) === 'FAIL' ? store.parent(row) : row);
  if (origin === undefined) return undefined;
  const node = store.node(origin);
  const message = failureMessage(store, origin);
  if (node && 'args' in node) return explainFailure({ message, name: node.name, args: node.args });
  return explainFailure({ message, args: node && 'condition' in node && node.condition ? [node.condition] : [] });
}
