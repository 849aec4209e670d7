import { memo, type ReactElement } from 'react';
import type { ResultStore } from '../../results/store/result-store';
import { keyOf, type LogItem, revisionOfItem } from '../log/model/items';
import { matchIn, useSearch } from '../log/search/search-store';
import { useShownResult } from '../outputs/shown-result';
import styles from './DetailsPane.module.css';
import { ErrorDetails, ErrorsDetails } from './ErrorDetails';
import { RangeDetails } from './RangeDetails';
import { RowDetails } from './RowDetails';

interface DetailsPaneProps {
  readonly store: ResultStore;
  readonly item: LogItem;
}

export const DetailsPane = memo(function DetailsPane({ store, item }: DetailsPaneProps): ReactElement {
  const match = useSearch((state) => matchIn(state.findings, item));
  useShownResult((state) => revisionOfItem(store, item, state));
  return (
    <section key={keyOf(item)} className={styles.pane} aria-label="Details" data-match={match}>
      {detailsOf(store, item)}
    </section>
  );
});

function detailsOf(store: ResultStore, item: LogItem): ReactElement {
  if (typeof item === 'number') return <RowDetails store={store} row={item} />;
  if (item.kind === 'range') return <RangeDetails store={store} range={item} />;
  return item.kind === 'error' ? <ErrorDetails store={store} index={item.index} /> : <ErrorsDetails store={store} />;
}
