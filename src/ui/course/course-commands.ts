import { isCourse } from '../../project/course/course-root';
import type { Command } from '../commands/command';
import { currentProject } from '../files/project-store';
import { openDialog } from '../layout/layout-store';
import { setPresenterMode, usePresenter } from '../presenter/presenter-mode';
import { describeFault } from '../widgets/describe-fault';
import { showToast } from '../widgets/toast-store';
import { whenLoaded } from '../widgets/when-loaded';
import { BASICS, isInLesson } from './lesson-origin';

type LessonActions = typeof import('./lesson/lesson-actions');
type TeacherActions = typeof import('./teaching/teacher-actions');

const withCourses = whenLoaded(() => import('./open-course'));
const withLessonActions = whenLoaded(() => import('./lesson/lesson-actions'));
const withTeacherActions = whenLoaded(() => import('./teaching/teacher-actions'));

const isWritingCourse = (): boolean => isCourse(currentProject().files) && !isInLesson();
const reportFault = (error: unknown): void => showToast({ tone: 'error', message: describeFault(error) });

function lessonCommand(title: string, act: (actions: LessonActions) => unknown): Command {
  return { title, isAvailable: isInLesson, perform: () => withLessonActions(act) };
}

function teacherCommand(title: string, act: (actions: TeacherActions) => unknown): Command {
  return { title, isAvailable: isWritingCourse, perform: () => withTeacherActions(act) };
}

export const COURSE_COMMANDS = {
  examples: { title: 'Examples', perform: () => openDialog({ kind: 'examples' }) },
  learn: {
    title: 'Learn Robot Framework: open the course',
    perform: () => withCourses(({ openCourse }) => openCourse(BASICS).catch(reportFault)),
  },
  nextLesson: lessonCommand('Next lesson', ({ stepLesson }) => stepLesson(1)),
  previousLesson: lessonCommand('Previous lesson', ({ stepLesson }) => stepLesson(-1)),
  allLessons: lessonCommand('Show all lessons', ({ showContents }) => showContents()),
  hint: lessonCommand('Show a hint', ({ showNextHint }) => showNextHint()),
  solution: lessonCommand('Show the solution', ({ showSolution }) => showSolution()),
  resetLesson: lessonCommand('Reset the lesson', ({ resetLesson }) => resetLesson()),
  leaveCourse: lessonCommand('Leave the course', ({ leaveCourse }) => leaveCourse()),
  writeCourse: { title: 'Write a course', perform: () => withTeacherActions(({ writeCourse }) => writeCourse()) },
  takeCourse: teacherCommand('Take the course', ({ takeCourse }) => takeCourse().catch(reportFault)),
  previewCourse: teacherCommand('Preview the course', ({ previewCourse }) => previewCourse()),
  verifyCourse: {
    title: 'Verify the course',
    isAvailable: isWritingCourse,
    perform: () => openDialog({ kind: 'verify-course' }),
  },
  handOutCourse: teacherCommand('Hand out the course', ({ handOutCourse }) => handOutCourse()),
  presenterMode: {
    title: 'Presenter mode: large text on or off',
    perform: () => setPresenterMode(!usePresenter.getState().isOn),
  },
} satisfies Record<string, Command>;
