import { RotateCw } from 'lucide-react';
import type { ReactElement } from 'react';
import { failedTestNames } from '../../results/rebot/failures';
import { countTests } from '../../results/statistics/totals';
import { FactList, metadataFacts } from '../details/Facts';
import { Documentation } from '../details/MessageText';
import { formatCount, formatDateTime, formatElapsed } from '../outputs/format';
import { useResultHost } from '../outputs/result-host';
import type { ShownResult } from '../outputs/shown-result';
import { Button } from '../widgets/Button';
import { StatusIcon } from '../widgets/StatusIcon';
import styles from './Report.module.css';
import { TotalsBar } from './TotalsBar';
import { useLogLinks } from './use-log-links';

export function Summary({ result: { store, fileName } }: { readonly result: ShownResult }): ReactElement | undefined {
  const { rerunTests } = useResultHost();
  const { showFiltered } = useLogLinks(store);
  const root = store.node(0);
  if (root?.type !== 'SUITE') return undefined;
  const totals = countTests(store);
  const started = store.time(0);
  const { passed, failed, skipped } = totals;
  const tiles = [
    ['ANY', 'Total', passed + failed + skipped],
    ['PASS', 'Passed', passed],
    ['FAIL', 'Failed', failed],
    ['SKIP', 'Skipped', skipped],
  ] as const;
  const when = [
    started !== undefined && formatDateTime(started).slice(0, -4),
    store.isComplete && formatElapsed(store.elapsed(0)),
  ];
  return (
    <section className={styles.summary} aria-label="Totals">
      <div className={styles.title}>
        <StatusIcon status={store.status(0) ?? 'RUNNING'} size={20} />
        <div>
          <h2>{root.name}</h2>
          <span className={styles.note}>{when.filter(Boolean).join(' · ')}</span>
        </div>
        {rerunTests && fileName === undefined && store.isComplete && failed > 0 && (
          <Button icon={RotateCw} onPress={() => rerunTests(failedTestNames(store))}>
            Rerun failed
          </Button>
        )}
      </div>
      <div className={styles.tiles}>
        {tiles.map(([testStatus, label, count]) => (
          <button
            key={label}
            type="button"
            data-status={testStatus}
            disabled={count === 0}
            onClick={() => showFiltered({ testStatus })}
          >
            <strong>{formatCount(count)}</strong> {label}
          </button>
        ))}
      </div>
      <TotalsBar totals={totals} />
      {root.doc !== '' && <Documentation markup={root.doc} />}
      {root.metadata.length > 0 && <FactList facts={metadataFacts(root.metadata)} />}
    </section>
  );
}
