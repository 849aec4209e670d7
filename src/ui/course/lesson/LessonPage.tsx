import { ArrowRight, Eye, Lightbulb, ListChecks, Play } from 'lucide-react';
import { type ReactElement, type RefObject, useEffect, useRef } from 'react';
import { isPassed, type Verdict } from '../../../project/course/checks/grade';
import { runProject } from '../../run/run-actions';
import { Button } from '../../widgets/Button';
import { StatusIcon } from '../../widgets/StatusIcon';
import { takeLostFocus } from '../../widgets/take-lost-focus';
import { progressOf, useProgress } from '../progress-store';
import { CourseText } from '../text/CourseText';
import { Checklist } from './Checklist';
import styles from './LessonPane.module.css';
import { showNextHint, showSolution, stepLesson } from './lesson-actions';
import { type OpenLesson, useLesson } from './lesson-store';
import { ProgressBar } from './ProgressBar';

export function LessonPage({ open }: { readonly open: OpenLesson }): ReactElement {
  const { course, lesson, index } = open;
  const { passed, hintsShown } = useProgress((progress) => progressOf(progress, open));
  const verdicts = useLesson((state) => state.grading?.verdicts);
  const hints = lesson.hints.slice(0, hintsShown);
  const outcome = useScrollTo<HTMLDivElement>(verdicts);
  const help = useScrollTo<HTMLDivElement>(hints.length);
  const place = { files: course.files, folder: lesson.folder };
  const isDone = verdicts ? isPassed(verdicts) : passed;
  return (
    <>
      <article className={styles.page}>
        <ProgressBar open={open} />
        <p className={styles.eyebrow}>
          Lesson {index + 1} of {course.lessons.length}
        </p>
        <h2 ref={takeLostFocus} tabIndex={-1}>
          {lesson.title}
        </h2>
        <CourseText text={lesson.explanation} {...place} />
        <section className={styles.task} aria-label="Task">
          <h3>Your task</h3>
          <CourseText text={lesson.task} {...place} />
        </section>
        <div ref={outcome}>
          <Checklist checks={lesson.checks} verdicts={verdicts} />
          {isDone && (
            <section className={styles.passed} aria-label="Passed">
              <h3>
                <StatusIcon status="PASS" size={18} />
                {verdicts ? 'Lesson passed' : 'You have passed this lesson'}
              </h3>
              {lesson.afterwards && <CourseText text={lesson.afterwards} {...place} />}
            </section>
          )}
        </div>
        <div ref={help}>
          <div aria-live="polite">
            {hints.map((hint, number) => (
              <aside
                // biome-ignore lint/suspicious/noArrayIndexKey: hints may repeat, and never move.
                key={number}
                ref={takeLostFocus}
                tabIndex={-1}
                className={styles.hint}
                aria-label={`Hint ${number + 1}`}
              >
                <Lightbulb size={15} aria-hidden />
                <CourseText text={hint} {...place} />
              </aside>
            ))}
          </div>
          <div className={styles.buttons}>
            {hints.length < lesson.hints.length && (
              <Button icon={Lightbulb} onPress={showNextHint}>
                {hints.length === 0 ? 'Show a hint' : 'Another hint'}
              </Button>
            )}
            <Button variant="quiet" icon={Eye} onPress={showSolution}>
              Show the solution
            </Button>
          </div>
        </div>
      </article>
      <Footer isDone={isDone} isLast={index === course.lessons.length - 1} />
    </>
  );
}

/** Brings an element into view when `value` changes, but not when it first appears. */
function useScrollTo<Target extends Element>(value: unknown): RefObject<Target | null> {
  const ref = useRef<Target>(null);
  const shown = useRef(value);
  useEffect(() => {
    const behavior = matchMedia('(prefers-reduced-motion)').matches ? 'auto' : 'smooth';
    if (value && value !== shown.current) ref.current?.scrollIntoView({ block: 'nearest', behavior });
    shown.current = value;
  }, [value]);
  return ref;
}

function Footer({ isDone, isLast }: { readonly isDone: boolean; readonly isLast: boolean }): ReactElement {
  const { isBusy = false, verdicts } = useLesson((state) => state.grading) ?? {};
  return (
    <footer className={styles.footer}>
      <div role="status" aria-label="Lesson status" aria-busy={isBusy}>
        {(isBusy || isDone) && <StatusIcon status={isBusy ? 'RUNNING' : 'PASS'} />}
        {isBusy ? 'Checking…' : describe(isDone, verdicts)}
      </div>
      {isDone ? (
        <Button variant="primary" icon={isLast ? ListChecks : ArrowRight} onPress={() => stepLesson(1)}>
          {isLast ? 'Finish' : 'Continue'}
        </Button>
      ) : (
        <Button icon={Play} onPress={() => runProject()}>
          Check my work
        </Button>
      )}
    </footer>
  );
}

function describe(isDone: boolean, verdicts: readonly Verdict[] | undefined): string {
  if (isDone) return 'Passed';
  if (verdicts === undefined) return 'Not checked yet';
  const goals = verdicts.filter(({ check }) => check.goal !== undefined);
  const metCount = goals.filter(({ state }) => state === 'met').length;
  return metCount === goals.length ? 'Not passed yet' : `${metCount} of ${goals.length} done`;
}
