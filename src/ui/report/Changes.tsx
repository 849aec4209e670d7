import { GitCompareArrows } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import type { ResultStore } from '../../results/store/result-store';
import type { TestOutcome } from '../outputs/baseline';
import { formatCount, formatElapsed } from '../outputs/format';
import { useResultHost } from '../outputs/result-host';
import { useShownResult } from '../outputs/shown-result';
import { Button } from '../widgets/Button';
import { StatusIcon } from '../widgets/StatusIcon';
import { showToast } from '../widgets/toast-store';
import { CHANGE_KINDS, type Change, compareTests } from './changes';
import { type Column, DataTable } from './DataTable';
import styles from './Report.module.css';
import { ReportSection } from './ReportSection';
import { useLogLinks } from './use-log-links';

function outcomeColumn(title: string, pick: (change: Change) => TestOutcome | undefined): Column<Change> {
  return {
    title,
    width: 68,
    sortKey: (change) => pick(change)?.elapsed ?? -1,
    render: (change) => {
      const test = pick(change);
      return (
        test && (
          <>
            <StatusIcon status={test.status} size={13} />
            <span className={styles.note}>{formatElapsed(test.elapsed)}</span>
          </>
        )
      );
    },
  };
}

const nameOf = ({ before, after }: Change): string => (after ?? before)?.name ?? '';
const suiteOf = ({ before, after }: Change): string => (after ?? before)?.suite ?? '';

const COLUMNS: readonly Column<Change>[] = [
  { title: 'Change', width: 80, sortKey: ({ kind }) => CHANGE_KINDS.indexOf(kind), render: ({ kind }) => kind },
  { title: 'Name', share: 3, sortKey: nameOf, render: nameOf },
  {
    title: 'Suite',
    share: 2,
    needs: 'medium',
    sortKey: suiteOf,
    render: (change) => <span className={styles.note}>{suiteOf(change)}</span>,
  },
  { ...outcomeColumn('Before', (change) => change.before), needs: 'medium' },
  outcomeColumn('Now', (change) => change.after),
];

export function Changes({
  store,
  tests,
}: {
  readonly store: ResultStore;
  readonly tests: readonly TestOutcome[];
}): ReactElement | undefined {
  const baseline = useShownResult((state) => state.baseline);
  const { chooseBaseline } = useResultHost();
  const { showTest } = useLogLinks(store);
  const changes = useMemo(() => (baseline ? compareTests(baseline.tests, tests) : []), [baseline, tests]);
  if (!baseline && !chooseBaseline) return undefined;
  const counts = CHANGE_KINDS.flatMap((kind) => {
    const count = changes.filter((change) => change.kind === kind).length;
    return count > 0 ? [`${formatCount(count)} ${kind.toLowerCase()}`] : [];
  });
  const open = ({ after }: Change): void =>
    after ? showTest(after.row) : showToast({ message: 'This test is not in the current result.' });
  return (
    <ReportSection
      title="Changes"
      note={
        baseline
          ? `since ${baseline.fileName ?? 'the previous run'}: ${counts.join(', ') || 'none'}`
          : 'no earlier result'
      }
      actions={
        chooseBaseline && (
          <Button variant="quiet" icon={GitCompareArrows} onPress={chooseBaseline}>
            Compare with…
          </Button>
        )
      }
    >
      {changes.length > 0 && <DataTable label="Changes" columns={COLUMNS} items={changes} onOpen={open} />}
    </ReportSection>
  );
}
