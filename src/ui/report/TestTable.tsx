import { Search } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { isRpa } from '../../results/store/names';
import type { ResultStore } from '../../results/store/result-store';
import { testOrTask } from '../../text/wording';
import { STATUS_OPTIONS } from '../log/model/filters';
import { parseStatusMessage, plainText } from '../log/model/labels';
import type { TestOutcome } from '../outputs/baseline';
import { formatCount, formatElapsed } from '../outputs/format';
import { Select } from '../widgets/Select';
import { StatusIcon } from '../widgets/StatusIcon';
import { TextField } from '../widgets/TextField';
import { type Column, DataTable } from './DataTable';
import styles from './Report.module.css';
import { ReportSection } from './ReportSection';
import { filterTests, useReport } from './report-store';
import { useLogLinks } from './use-log-links';

const MAX_CHARACTERS = 300;
const WORST_FIRST = ['FAIL', 'SKIP', 'NOT RUN', 'PASS'];

function noteColumn(title: string, share: number, textOf: (test: TestOutcome) => string): Column<TestOutcome> {
  const render = (test: TestOutcome): ReactElement => {
    const text = textOf(test).slice(0, MAX_CHARACTERS);
    return (
      <span className={styles.note} title={text}>
        {text}
      </span>
    );
  };
  return { title, share, needs: 'wide', sortKey: textOf, render };
}

const COLUMNS: readonly Column<TestOutcome>[] = [
  {
    title: 'Status',
    width: 52,
    sortKey: ({ status }) => WORST_FIRST.indexOf(status),
    render: ({ status }) => <StatusIcon status={status} />,
  },
  {
    title: 'Name',
    share: 3,
    sortKey: ({ name }) => name,
    render: ({ name, suite }) => <span title={`${suite}.${name}`}>{name}</span>,
  },
  noteColumn('Suite', 2, ({ suite }) => suite),
  { ...noteColumn('Tags', 1.4, ({ tags }) => tags.join(', ')), needs: 'medium' },
  noteColumn('Message', 3, ({ message }) => plainText(parseStatusMessage(message))),
  {
    title: 'Elapsed',
    width: 62,
    numeric: true,
    sortKey: ({ elapsed }) => elapsed,
    render: ({ elapsed }) => formatElapsed(elapsed),
  },
];

export function TestTable({
  store,
  tests,
}: {
  readonly store: ResultStore;
  readonly tests: readonly TestOutcome[];
}): ReactElement {
  const text = useReport((state) => state.text);
  const status = useReport((state) => state.status);
  const { showTest } = useLogLinks(store);
  const shown = useMemo(() => filterTests(tests, text, status), [tests, text, status]);
  const word = (template: string): string => testOrTask(template, isRpa(store));
  return (
    <ReportSection
      title={word('{Test}s')}
      note={
        shown.length < tests.length
          ? `${formatCount(shown.length)} of ${formatCount(tests.length)}`
          : formatCount(tests.length)
      }
      actions={
        <>
          <TextField
            label={word('Filter {test}s')}
            hideLabel
            icon={Search}
            className={styles.testFilter}
            placeholder="Name, tag, text"
            value={text}
            onChange={(text) => useReport.setState({ text })}
          />
          <Select
            label="Status"
            hideLabel
            options={STATUS_OPTIONS}
            value={status}
            onChange={(status) => useReport.setState({ status })}
          />
        </>
      }
    >
      {shown.length > 0 ? (
        <DataTable label={word('{Test}s')} columns={COLUMNS} items={shown} onOpen={({ row }) => showTest(row)} />
      ) : (
        <p className={styles.nothing}>
          {word(tests.length > 0 ? 'No {test} matches the filter.' : 'No {test} has ended.')}
        </p>
      )}
    </ReportSection>
  );
}
