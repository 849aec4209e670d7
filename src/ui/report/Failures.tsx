import { type ReactElement, useMemo, useState } from 'react';
import type { ResultStore } from '../../results/store/result-store';
import type { TestOutcome } from '../outputs/baseline';
import { formatCount } from '../outputs/format';
import { StatusIcon } from '../widgets/StatusIcon';
import { type FailureGroup, groupFailures } from './failure-groups';
import styles from './Report.module.css';
import { ReportSection } from './ReportSection';
import { useLogLinks } from './use-log-links';

const FIRST_SHOWN = 5;
const MAX_MESSAGE_CHARACTERS = 600;

export function Failures({
  store,
  tests,
}: {
  readonly store: ResultStore;
  readonly tests: readonly TestOutcome[];
}): ReactElement | undefined {
  const groups = useMemo(() => groupFailures(tests), [tests]);
  const [limit, setLimit] = useState(FIRST_SHOWN);
  if (groups.length === 0) return undefined;
  return (
    <ReportSection title="Failures" note="by message">
      <ul className={styles.groups}>
        {groups.slice(0, limit).map((group) => (
          <Group key={group.tests[0]?.row} store={store} group={group} />
        ))}
      </ul>
      <More left={groups.length - limit} onPress={() => setLimit(limit * 5)} />
    </ReportSection>
  );
}

function Group({ store, group }: { readonly store: ResultStore; readonly group: FailureGroup }): ReactElement {
  const { showTest } = useLogLinks(store);
  const [limit, setLimit] = useState(FIRST_SHOWN);
  const { message, varies, tests } = group;
  return (
    <li>
      <div className={styles.groupHead}>
        <code>{message.slice(0, MAX_MESSAGE_CHARACTERS) || '(no message)'}</code>
        {tests.length > 1 && (
          <span className={styles.note}>{`${formatCount(tests.length)} ${varies ? 'like this' : 'times'}`}</span>
        )}
      </div>
      {tests.slice(0, limit).map(({ row, name, suite }) => (
        <button key={row} type="button" className={styles.groupTest} onClick={() => showTest(row)}>
          <StatusIcon status="FAIL" size={13} />
          <span>
            {name} <span className={styles.note}>{suite}</span>
          </span>
        </button>
      ))}
      <More left={tests.length - limit} onPress={() => setLimit(limit * 5)} />
    </li>
  );
}

function More({ left, onPress }: { readonly left: number; onPress(): void }): ReactElement | undefined {
  if (left <= 0) return undefined;
  return (
    <button type="button" className={styles.more} onClick={onPress}>
      Show more ({formatCount(left)} left)
    </button>
  );
}
