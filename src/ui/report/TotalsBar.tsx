import type { ReactElement } from 'react';
import type { Totals } from '../../results/statistics/totals';
import styles from './Report.module.css';

/** The shares of passed, failed and skipped tests. The numbers are always beside it. */
export function TotalsBar({ totals: { passed, failed, skipped } }: { readonly totals: Totals }): ReactElement {
  const parts = [
    ['PASS', passed],
    ['FAIL', failed],
    ['SKIP', skipped],
  ] as const;
  return (
    <div className={styles.totalsBar} aria-hidden>
      {parts.map(
        ([status, count]) => count > 0 && <span key={status} data-status={status} style={{ flexGrow: count }} />,
      )}
    </div>
  );
}
