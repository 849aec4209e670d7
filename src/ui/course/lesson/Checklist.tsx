import { Circle, CircleCheck, CircleDashed, CircleX } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Check, Shortfall } from '../../../project/course/checks/check';
import type { Verdict } from '../../../project/course/checks/grade';
import { toRunPath } from '../../../project/project';
import { revealSource } from '../../editor/reveal-source';
import { CourseText } from '../text/CourseText';
import styles from './Checklist.module.css';

const LOOKS = {
  unchecked: { icon: Circle, label: 'Not checked yet' },
  waiting: { icon: CircleDashed, label: 'Checked when the others are done' },
  met: { icon: CircleCheck, label: 'Done' },
  unmet: { icon: CircleX, label: 'Not done' },
};

interface ChecklistProps {
  readonly checks: readonly Check[];
  readonly verdicts: readonly Verdict[] | undefined;
}

export function Checklist({ checks, verdicts }: ChecklistProps): ReactElement {
  const hasUnmetGoal = verdicts?.some(({ check, state }) => check.goal !== undefined && state === 'unmet');
  const reasons = new Set<string>();
  return (
    <ul className={styles.list} aria-label="Goals">
      {checks.map((check, index) => {
        const verdict = verdicts?.[index];
        const shortfall = verdict?.state === 'unmet' ? verdict.shortfall : undefined;
        // One cause, such as a test that is not written yet, often holds up several goals.
        const isNews = shortfall !== undefined && !reasons.has(shortfall.reason);
        if (shortfall) reasons.add(shortfall.reason);
        // A guard waits its turn: until the task is done, its complaint is only an echo.
        if (check.goal === undefined && (!isNews || (hasUnmetGoal && !check.unchanged))) return undefined;
        const { icon: Icon, label } = LOOKS[verdict?.state ?? 'unchecked'];
        return (
          // biome-ignore lint/suspicious/noArrayIndexKey: a lesson's checks never move.
          <li key={index} data-state={verdict?.state}>
            <Icon size={16} role="img" aria-label={label} />
            <div className={styles.text}>
              <CourseText text={check.goal ?? 'The rest is left as it was'} />
              {isNews && <Reason shortfall={shortfall} />}
              {isNews && check.feedback && <CourseText text={check.feedback} />}
            </div>
          </li>
        );
      })}
    </ul>
  );
}

function Reason({ shortfall: { reason, path, line } }: { readonly shortfall: Shortfall }): ReactElement {
  return (
    <p className={styles.reason}>
      {reason}{' '}
      {path !== undefined && (
        <button type="button" onClick={() => revealSource(toRunPath(path), line, { focus: true })}>
          {line === undefined ? path : `${path}:${line}`}
        </button>
      )}
    </p>
  );
}
