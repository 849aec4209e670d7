import { BookX, ChevronLeft, ChevronRight, Ellipsis, Presentation, RotateCcw, X } from 'lucide-react';
import { type ReactElement, useEffect } from 'react';
import { FilesPane } from '../../files/FilesPane';
import { setPresenterMode, usePresenter } from '../../presenter/presenter-mode';
import { Button, IconButton } from '../../widgets/Button';
import { EmptyState } from '../../widgets/EmptyState';
import { Menu } from '../../widgets/Menu';
import { Notice } from '../../widgets/Notice';
import { ProgressLine } from '../../widgets/ProgressLine';
import { type TabDefinition, Tabs } from '../../widgets/Tabs';
import { PREVIEW } from '../lesson-origin';
import { useProgress } from '../progress-store';
import { Contents } from './Contents';
import { checkEachRun } from './check-runs';
import { LessonPage } from './LessonPage';
import styles from './LessonPane.module.css';
import { leaveCourse, resetLesson, stepLesson } from './lesson-actions';
import { type LessonView, type OpenLesson, showView, useLesson } from './lesson-store';
import { SolutionDialog } from './SolutionDialog';

/** Takes the place of the files, which become one of its tabs. */
export function LessonPane(): ReactElement {
  const state = useLesson((lesson) => lesson.open);
  const view = useLesson((lesson) => lesson.view);
  const showsSolution = useLesson((lesson) => lesson.showsSolution);
  useEffect(checkEachRun, []);

  const open = state && 'lesson' in state ? state : undefined;
  const absent =
    state && 'problem' in state ? (
      <EmptyState icon={BookX} title="This lesson cannot be shown">
        {state.problem}
      </EmptyState>
    ) : (
      <ProgressLine label="Loading the lesson" />
    );
  const tabs: TabDefinition<LessonView>[] = [
    { id: 'lesson', title: 'Lesson', content: open ? <LessonPage key={open.lessonId} open={open} /> : absent },
    { id: 'contents', title: 'Course', content: open ? <Contents open={open} /> : absent },
    { id: 'files', title: 'Files', content: <FilesPane /> },
  ];
  return (
    <section className={styles.pane} aria-label="Lesson">
      <Tabs
        label="Lesson"
        tabs={tabs}
        selected={view}
        onSelect={showView}
        actions={<Actions open={open} />}
        notice={<LessonNotice isPreview={open?.courseKey === PREVIEW} />}
      />
      {open && showsSolution && <SolutionDialog lesson={open.lesson} />}
    </section>
  );
}

function Actions({ open }: { readonly open: OpenLesson | undefined }): ReactElement {
  const isPresenting = usePresenter((presenter) => presenter.isOn);
  const { index = 0, course } = open ?? {};
  const entries = [
    { label: 'Reset the lesson', icon: RotateCcw, disabled: open === undefined, onSelect: resetLesson },
    {
      label: isPresenting ? 'Leave presenter mode' : 'Presenter mode',
      icon: Presentation,
      onSelect: () => setPresenterMode(!isPresenting),
    },
    { label: 'Leave the course', icon: X, onSelect: leaveCourse },
  ];
  return (
    <>
      <IconButton icon={ChevronLeft} label="Previous lesson" isDisabled={index === 0} onPress={() => stepLesson(-1)} />
      <IconButton
        icon={ChevronRight}
        label="Next lesson"
        isDisabled={course?.lessons[index + 1] === undefined}
        onPress={() => stepLesson(1)}
      />
      <Menu entries={entries}>
        <IconButton icon={Ellipsis} label="Lesson actions" />
      </Menu>
    </>
  );
}

const UNSAVED = {
  blocked: 'This browser does not save your progress, so it lasts only until you close the tab.',
  newer: 'Your earlier progress was saved by a newer Robopad, and is kept. Update Robopad to add to it.',
};

function LessonNotice({ isPreview }: { readonly isPreview: boolean }): ReactElement | undefined {
  const unsaved = useProgress((progress) => progress.unsaved);
  const back = (
    <Button variant="quiet" onPress={leaveCourse}>
      Back to writing
    </Button>
  );
  if (isPreview) return <Notice actions={back}>A preview saves nothing.</Notice>;
  return unsaved && <Notice tone="warning">{UNSAVED[unsaved]}</Notice>;
}
