import type { ReactElement } from 'react';
import type { ResultStore, Row } from '../../results/store/result-store';
import { goToRow } from '../log/log-store';
import { shortLabel } from '../log/model/labels';
import { roundIndex, shownPath } from '../log/model/structure';
import { formatCount } from '../outputs/format';
import styles from './DetailsPane.module.css';

const SHOWN_AT_EACH_END = 6;

export function titleOf(store: ResultStore, row: Row): string {
  const node = store.node(row);
  if (!node) return `${store.level(row)} message`;
  return node.type === 'ITERATION' ? `Round ${formatCount(roundIndex(store, row) + 1)}` : shortLabel(node);
}

/** Links to the rows around this one. */
export function RowPath({ store, row }: { readonly store: ResultStore; readonly row: Row }): ReactElement | undefined {
  const path = shownPath(store, row).slice(0, -1);
  if (path.length === 0) return undefined;
  const link = (step: Row): ReactElement => (
    <li key={step}>
      <button type="button" className={styles.link} onClick={() => goToRow(step)}>
        {titleOf(store, step)}
      </button>
    </li>
  );
  const omitted = path.length - 2 * SHOWN_AT_EACH_END;
  return (
    <ol className={styles.path} aria-label="Path">
      {path.slice(0, omitted > 1 ? SHOWN_AT_EACH_END : undefined).map(link)}
      {omitted > 1 && <li>{omitted} more</li>}
      {omitted > 1 && path.slice(-SHOWN_AT_EACH_END).map(link)}
    </ol>
  );
}
