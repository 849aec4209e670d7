import { Lightbulb } from 'lucide-react';
import type { ReactElement } from 'react';
import type { ResultStore, Row } from '../../results/store/result-store';
import { explainRow } from './explain-row';
import styles from './FailureExplanation.module.css';

/** The likely cause of a row's failure in plain words, when it is a known beginner's mistake. */
export function FailureExplanation({
  store,
  row,
}: {
  readonly store: ResultStore;
  readonly row: Row;
}): ReactElement | undefined {
  const explanation = explainRow(store, row);
  if (explanation === undefined) return undefined;
  return (
    <p className={styles.explanation} role="note">
      <Lightbulb size={14} aria-hidden />
      {explanation}
    </p>
  );
}
