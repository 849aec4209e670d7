import type { ReactElement } from 'react';
import type { ResultStore } from '../../results/store/result-store';
import { goToRow } from '../log/log-store';
import { failureOrigins } from '../log/model/failures';
import type { RoundRange } from '../log/model/items';
import { titleOf } from '../log/model/labels';
import { summarizeRange } from '../log/model/ranges';
import { formatCount, formatElapsed } from '../outputs/format';
import { LinkButton } from '../widgets/LinkButton';
import { DetailsFrame, Section } from './DetailsFrame';
import styles from './DetailsPane.module.css';
import { FactList } from './Facts';
import { RowPath } from './RowPath';

const MAX_LINKS = 50;

export function RangeDetails({
  store,
  range,
}: {
  readonly store: ResultStore;
  readonly range: RoundRange;
}): ReactElement {
  const { title, status, failed, elapsed } = summarizeRange(store, range);
  return (
    <DetailsFrame status={status ?? 'RUNNING'} title={title}>
      <RowPath store={store} row={range.loop + 1} />
      {failed.length > 0 && (
        <Section title="Failed rounds">
          <div className={styles.source}>
            {failed.slice(0, MAX_LINKS).map((round) => (
              <LinkButton key={round} onPress={() => goToRow(failureOrigins(store, round)[0] ?? round)}>
                {titleOf(store, round)}
              </LinkButton>
            ))}
            {failed.length > MAX_LINKS && `and ${formatCount(failed.length - MAX_LINKS)} more`}
          </div>
        </Section>
      )}
      <FactList facts={[['Elapsed', formatElapsed(elapsed)]]} />
    </DetailsFrame>
  );
}
