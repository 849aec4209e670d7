import { type ReactElement, useState } from 'react';
import type { Course, Mistake } from '../../../project/course/course';
import { readCourse } from '../../../project/course/reading/read-course';
import type { Verification } from '../../../project/course/verify';
import { toRunPath } from '../../../project/project';
import { plural } from '../../../text/wording';
import { revealSource } from '../../editor/reveal-source';
import { currentProject } from '../../files/project-store';
import { closeDialog } from '../../layout/layout-store';
import { Dialog } from '../../widgets/Dialog';
import { type ShownStatus, StatusIcon } from '../../widgets/StatusIcon';
import styles from './Teaching.module.css';
import { useVerification } from './use-verification';

const MAX_SHOWN_MISTAKES = 50;

export function VerifyDialog(): ReactElement {
  const [{ course, mistakes }] = useState(() => readCourse(currentProject().files));
  return (
    <Dialog title="Verify the course" size="wide" onClose={closeDialog}>
      {course ? (
        <Lessons course={course} />
      ) : (
        <>
          <p role="status">
            The course cannot be read until {mistakes.length} mistake{plural(mistakes.length)}{' '}
            {mistakes.length === 1 ? 'is' : 'are'} mended.
          </p>
          <Mistakes mistakes={mistakes} status="FAIL" />
        </>
      )}
    </Dialog>
  );
}

function Lessons({ course }: { readonly course: Course }): ReactElement {
  const results = useVerification(course);
  return (
    <>
      <p role="status">{summarize(results, course.lessons.length)}</p>
      <ul className={styles.lessons} aria-label="Lessons">
        {course.lessons.map(({ id, title }, index) => (
          <li key={id}>
            <h3>
              <StatusIcon status={statusOf(results[index]) ?? (index === results.length ? 'RUNNING' : 'NOT RUN')} />
              {title}
            </h3>
            <Mistakes mistakes={results[index]?.mistakes ?? []} />
            <Mistakes mistakes={results[index]?.loopholes ?? []} />
          </li>
        ))}
      </ul>
    </>
  );
}

function statusOf(result: Verification | undefined): ShownStatus | undefined {
  if (result === undefined) return undefined;
  if (result.mistakes.length > 0) return 'FAIL';
  return result.loopholes.length > 0 ? 'WARN' : 'PASS';
}

function summarize(results: readonly Verification[], total: number): string {
  if (results.length < total) return `Running lesson ${results.length + 1} of ${total}…`;
  const count = (status: ShownStatus): number => results.filter((result) => statusOf(result) === status).length;
  const [failed, loose] = [count('FAIL'), count('WARN')];
  if (failed > 0) return `${failed} of ${total} lesson${plural(total)} must be mended.`;
  const sound = 'Every solution passes its checks, and every starter fails them.';
  if (loose === 0) return sound;
  return `${sound} But ${loose} lesson${plural(loose)} can be passed by a shortcut, which a check with 'unchanged' or 'runs' would stop.`;
}

interface MistakesProps {
  readonly mistakes: readonly Mistake[];
  readonly status?: ShownStatus;
}

function Mistakes({ mistakes, status }: MistakesProps): ReactElement | undefined {
  if (mistakes.length === 0) return undefined;
  const goTo = ({ path, line }: Mistake): void => {
    closeDialog();
    revealSource(toRunPath(path), line, { focus: true });
  };
  return (
    <ul className={styles.mistakes}>
      {mistakes.slice(0, MAX_SHOWN_MISTAKES).map((mistake, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: mistakes may repeat, and never move.
        <li key={index}>
          <button type="button" disabled={!currentProject().files.has(mistake.path)} onClick={() => goTo(mistake)}>
            {status && <StatusIcon status={status} />}
            <span>
              {mistake.message}
              <code>{mistake.line === undefined ? mistake.path : `${mistake.path}:${mistake.line}`}</code>
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}
