import { ArrowRight, Circle, CircleCheck, Trophy } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../widgets/Button';
import { takeLostFocus } from '../../widgets/take-lost-focus';
import { showToast } from '../../widgets/toast-store';
import { firstUnpassed, openLesson } from '../open-course';
import { clearProgress } from '../progress-store';
import { CourseText } from '../text/CourseText';
import styles from './LessonPane.module.css';
import { leaveCourse } from './lesson-actions';
import type { OpenLesson } from './lesson-store';
import { ProgressBar, usePassed } from './ProgressBar';

export function Contents({ open }: { readonly open: OpenLesson }): ReactElement {
  const { course, courseKey } = open;
  const passed = usePassed(open);
  const passedCount = passed.filter(Boolean).length;
  const next = firstUnpassed(courseKey, course);
  const clear = (): void =>
    showToast({
      message: 'Your progress is cleared. Your edits to the lessons are kept.',
      action: { label: 'Undo', onPress: clearProgress(courseKey) },
    });
  return (
    <>
      <div className={styles.page}>
        <ProgressBar open={open} />
        <p className={styles.eyebrow}>Course</p>
        <h2 ref={takeLostFocus} tabIndex={-1}>
          {course.title}
        </h2>
        {next === undefined && (
          <section className={styles.passed} aria-label="Course completed">
            <h3>
              <Trophy size={18} aria-hidden />
              You have passed every lesson
            </h3>
          </section>
        )}
        <CourseText text={course.introduction} files={course.files} />
        <ol className={styles.lessons} aria-label="Lessons">
          {course.lessons.map((lesson, index) => (
            <li key={lesson.id}>
              <button type="button" aria-current={index === open.index} onClick={() => openLesson(courseKey, lesson)}>
                {passed[index] ? (
                  <CircleCheck size={16} role="img" aria-label="Passed" />
                ) : (
                  <Circle size={16} aria-hidden />
                )}
                <span className={styles.number}>{index + 1}</span>
                {lesson.title}
              </button>
            </li>
          ))}
        </ol>
        {passedCount > 0 && (
          <div className={styles.buttons}>
            <Button variant="quiet" onPress={clear}>
              Clear my progress
            </Button>
          </div>
        )}
      </div>
      <footer className={styles.footer}>
        <div>
          {passedCount} of {passed.length} passed
        </div>
        <Button variant="quiet" onPress={leaveCourse}>
          Leave
        </Button>
        {next && (
          <Button variant="primary" icon={ArrowRight} onPress={() => openLesson(courseKey, next)}>
            {passedCount === 0 ? 'Start' : 'Continue'}
          </Button>
        )}
      </footer>
    </>
  );
}
