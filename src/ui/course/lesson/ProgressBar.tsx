import type { ReactElement } from 'react';
import { progressOf, useProgress } from '../progress-store';
import styles from './LessonPane.module.css';
import type { OpenLesson } from './lesson-store';

/** Whether each of the course's lessons is passed. */
export function usePassed({ courseKey, course }: OpenLesson): boolean[] {
  const progress = useProgress();
  return course.lessons.map(({ id }) => progressOf(progress, { courseKey, lessonId: id }).passed);
}

/** A segment for each lesson. */
export function ProgressBar({ open }: { readonly open: OpenLesson }): ReactElement {
  const passed = usePassed(open);
  const label = `${passed.filter(Boolean).length} of ${passed.length} lessons passed`;
  return (
    <div className={styles.progress} role="img" aria-label={label} title={label}>
      {open.course.lessons.map(({ id }, index) => (
        <span key={id} data-passed={passed[index]} data-current={index === open.index} />
      ))}
    </div>
  );
}
