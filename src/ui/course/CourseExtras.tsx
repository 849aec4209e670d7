import { lazy, type ReactElement, Suspense } from 'react';
import { isCourse } from '../../project/course/course-root';
import { useProject } from '../files/project-store';
import { useLayout } from '../layout/layout-store';
import { ProgressLine } from '../widgets/ProgressLine';
import { useIsInLesson } from './lesson-origin';

const LessonPane = lazy(async () => ({ default: (await import('./lesson/LessonPane')).LessonPane }));
const CourseBar = lazy(async () => ({ default: (await import('./teaching/CourseBar')).CourseBar }));
const VerifyDialog = lazy(async () => ({ default: (await import('./teaching/VerifyDialog')).VerifyDialog }));
const HandOutDialog = lazy(async () => ({ default: (await import('./teaching/HandOutDialog')).HandOutDialog }));
const GalleryDialog = lazy(async () => ({ default: (await import('../examples/GalleryDialog')).GalleryDialog }));

export function LazyLessonPane(): ReactElement {
  return (
    <Suspense fallback={<ProgressLine label="Loading the lesson" />}>
      <LessonPane />
    </Suspense>
  );
}

/** The bar above a project that is a course, and the dialogs of courses and examples. Each loads when it is shown. */
export function CourseExtras(): ReactElement {
  const isInLesson = useIsInLesson();
  const hasCourse = useProject(({ project }) => isCourse(project.files));
  const dialog = useLayout((state) => state.dialog?.kind);
  return (
    <>
      <Suspense>{hasCourse && !isInLesson && <CourseBar />}</Suspense>
      <Suspense fallback={<ProgressLine label="Loading" />}>
        {dialog === 'examples' && <GalleryDialog />}
        {dialog === 'verify-course' && <VerifyDialog />}
        {dialog === 'hand-out-course' && <HandOutDialog />}
      </Suspense>
    </>
  );
}
