import { type ReactElement, useMemo } from 'react';
import { computeStatistics, type SuiteStatistic } from '../../results/statistics/statistics';
import type { TagStatistic } from '../../results/statistics/tag-statistics';
import type { Totals } from '../../results/statistics/totals';
import { literalTagPattern } from '../log/model/filters';
import { formatCount, formatElapsed } from '../outputs/format';
import type { ShownResult } from '../outputs/shown-result';
import { type Column, DataTable } from './DataTable';
import styles from './Report.module.css';
import { ReportSection } from './ReportSection';
import { TotalsBar } from './TotalsBar';
import { useLogLinks } from './use-log-links';

const totalOf = ({ passed, failed, skipped }: Totals): number => passed + failed + skipped;

function countColumn(title: string, countOf: (totals: Totals) => number): Column<Totals> {
  const render = (totals: Totals): ReactElement => (
    <span className={countOf(totals) === 0 ? styles.note : undefined}>{formatCount(countOf(totals))}</span>
  );
  return { title, width: 42, numeric: true, sortKey: countOf, render };
}

const TOTALS_COLUMNS: readonly Column<Totals>[] = [
  { ...countColumn('Total', totalOf), needs: 'medium' },
  countColumn('Pass', ({ passed }) => passed),
  countColumn('Fail', ({ failed }) => failed),
  countColumn('Skip', ({ skipped }) => skipped),
  {
    title: 'Elapsed',
    width: 62,
    numeric: true,
    needs: 'medium',
    sortKey: ({ elapsed }) => elapsed,
    render: ({ elapsed }) => formatElapsed(elapsed),
  },
  {
    title: 'Pass rate',
    width: 66,
    share: 0.2,
    needs: 'small',
    sortKey: (totals) => totals.passed / (totalOf(totals) || 1),
    render: (totals) => <TotalsBar totals={totals} />,
  },
];

const TAG_COLUMNS: readonly Column<TagStatistic>[] = [
  {
    title: 'Tag',
    share: 1,
    sortKey: ({ label }) => label,
    render: ({ label, doc, links }) => (
      <span className={styles.spaced} title={doc || label}>
        <span>{label}</span>
        {links.map(({ url, title }) => (
          <a key={url + title} href={url} target="_blank" rel="noopener noreferrer">
            {title}
          </a>
        ))}
        {doc !== '' && <span className={styles.note}>{doc}</span>}
      </span>
    ),
  },
  ...TOTALS_COLUMNS,
];

const SUITE_COLUMNS: readonly Column<SuiteStatistic>[] = [
  {
    title: 'Suite',
    share: 1,
    sortKey: ({ label }) => label,
    render: ({ label, name }) => (
      <span className={styles.suiteName} title={label}>
        <span className={styles.note}>{label.slice(0, label.length - name.length)}</span>
        <span>{name}</span>
      </span>
    ),
  },
  ...TOTALS_COLUMNS,
];

export function Statistics({ result: { store, options } }: { readonly result: ShownResult }): ReactElement {
  const { tags, suites } = useMemo(() => computeStatistics(store, options), [store, options]);
  const { showRow, showFiltered } = useLogLinks(store);
  const showTag = ({ combined, label }: TagStatistic): void =>
    showFiltered({ tagPattern: combined ?? literalTagPattern(label) });
  return (
    <>
      {tags.length > 0 && (
        <ReportSection title="Statistics by tag">
          <DataTable label="Statistics by tag" columns={TAG_COLUMNS} items={tags} onOpen={showTag} />
        </ReportSection>
      )}
      <ReportSection title="Statistics by suite">
        <DataTable
          label="Statistics by suite"
          columns={SUITE_COLUMNS}
          items={suites}
          onOpen={({ row }) => showRow(row)}
        />
      </ReportSection>
    </>
  );
}
