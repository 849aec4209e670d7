import { isCourse } from '../../project/course/course-root';
import type { Command } from '../commands/command';
import { currentProject } from '../files/project-store';
import { openDialog } from '../layout/layout-store';
import { setPresenterMode, usePresenter } from '../presenter/presenter-mode';
import { showToast } from '../widgets/toast-store';
import { BASICS, isInLesson } from './lesson-origin';

type LessonActions = typeof import('./lesson/lesson-actions');
type TeacherActions = typeof import('./teaching/teacher-actions');

function whenLoaded<Module>(load: () => Promise<Module>, act: (module: Module) => unknown): () => void {
  const report = (error: unknown): void =>
    showToast({ tone: 'error', message: `The course could not be loaded (${error}). Check your connection.` });
  return () => void load().then(act).catch(report);
}

function lessonCommand(title: string, act: (actions: LessonActions) => unknown): Command {
  return { title, isAvailable: isInLesson, perform: whenLoaded(() => import('./lesson/lesson-actions'), act) };
}

function teacherCommand(title: string, act: (actions: TeacherActions) => unknown): Command {
  const isAvailable = (): boolean => isCourse(currentProject().files) && !isInLesson();
  return { title, isAvailable, perform: whenLoaded(() => import('./teaching/teacher-actions'), act) };
}

export const COURSE_COMMANDS = {
  examples: { title: 'Examples', perform: () => openDialog({ kind: 'examples' }) },
  learn: {
    title: 'Learn Robot Framework: open the course',
    perform: whenLoaded(
      () => import('./open-course'),
      ({ openCourse }) => openCourse(BASICS),
    ),
  },
  nextLesson: lessonCommand('Next lesson', ({ stepLesson }) => stepLesson(1)),
  previousLesson: lessonCommand('Previous lesson', ({ stepLesson }) => stepLesson(-1)),
  allLessons: lessonCommand('Show all lessons', ({ showContents }) => showContents()),
  hint: lessonCommand('Show a hint', ({ showNextHint }) => showNextHint()),
  solution: lessonCommand('Show the solution', ({ showSolution }) => showSolution()),
  resetLesson: lessonCommand('Reset the lesson', ({ resetLesson }) => resetLesson()),
  leaveCourse: lessonCommand('Leave the course', ({ leaveCourse }) => leaveCourse()),
  writeCourse: { ...teacherCommand('Write a course', ({ writeCourse }) => writeCourse()), isAvailable: undefined },
  takeCourse: teacherCommand('Take this course', ({ takeCourse }) => takeCourse()),
  previewCourse: teacherCommand('Preview the course', ({ previewCourse }) => previewCourse()),
  verifyCourse: teacherCommand('Verify the course', () => openDialog({ kind: 'verify-course' })),
  handOutCourse: teacherCommand('Hand out the course', ({ handOutCourse }) => handOutCourse()),
  presenterMode: {
    title: 'Presenter mode: large text on or off',
    perform: () => setPresenterMode(!usePresenter.getState().isOn),
  },
} satisfies Record<string, Command>;
