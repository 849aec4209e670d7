import type { ReactElement } from 'react';
import type { ResultStore, Row } from '../../results/store/result-store';
import { goToRow } from '../log/log-store';
import { titleOf } from '../log/model/labels';
import { shownPath } from '../log/model/structure';
import { LinkButton } from '../widgets/LinkButton';
import styles from './DetailsPane.module.css';

const SHOWN_AT_EACH_END = 6;

/** Links to the rows around this one. */
export function RowPath({ store, row }: { readonly store: ResultStore; readonly row: Row }): ReactElement | undefined {
  const path = shownPath(store, row).slice(0, -1);
  if (path.length === 0) return undefined;
  const link = (step: Row): ReactElement => (
    <li key={step}>
      <LinkButton onPress={() => goToRow(step)}>{titleOf(store, step)}</LinkButton>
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
