import type { ReactElement } from 'react';
import type { ResultStore } from '../../results/store/result-store';
import { cachedByIdentity } from '../../text/cache';
import { formatCount, formatElapsed } from '../outputs/format';
import { type Column, DataTable } from './DataTable';
import { type KeywordTime, keywordTimes } from './keyword-times';
import styles from './Report.module.css';
import { ReportSection } from './ReportSection';
import { useLogLinks } from './use-log-links';

function timeColumn(title: string, timeOf: (time: KeywordTime) => number): Column<KeywordTime> {
  return { title, width: 58, numeric: true, sortKey: timeOf, render: (time) => formatElapsed(timeOf(time)) };
}

const COLUMNS: readonly Column<KeywordTime>[] = [
  {
    title: 'Keyword',
    share: 1,
    sortKey: ({ name }) => name,
    render: ({ name, owner }) => (
      <span className={styles.spaced}>
        <span>{name}</span> <span className={styles.note}>{owner}</span>
      </span>
    ),
  },
  {
    title: 'Calls',
    width: 50,
    numeric: true,
    sortKey: ({ calls }) => calls,
    render: ({ calls }) => formatCount(calls),
  },
  { ...timeColumn('Average', ({ total, calls }) => total / calls), width: 64, needs: 'medium' },
  timeColumn('Own', ({ own }) => own),
  timeColumn('Total', ({ total }) => total),
];

const BY_OWN_TIME = { column: 'Own', descending: true };
const timesOfFinished = cachedByIdentity(keywordTimes);

export function SlowestKeywords({ store }: { readonly store: ResultStore }): ReactElement | undefined {
  const times = timesOfFinished(store);
  const { showRow } = useLogLinks(store);
  if (times.length === 0) return undefined;
  return (
    <ReportSection title="Slowest keywords" note="own time leaves out inner keywords">
      <DataTable
        label="Slowest keywords"
        columns={COLUMNS}
        items={times}
        sorting={BY_OWN_TIME}
        onOpen={({ slowest }) => showRow(slowest)}
      />
    </ReportSection>
  );
}
