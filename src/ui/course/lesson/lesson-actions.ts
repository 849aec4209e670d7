import { overlay, solvedFiles } from '../../../project/course/course';
import type { Project } from '../../../project/project';
import { changeProject, currentProject, useProject } from '../../files/project-store';
import { showPane } from '../../layout/layout-store';
import { leaveProject, openProjectWithId } from '../../projects/open-project';
import { showToast } from '../../widgets/toast-store';
import { PREVIEW } from '../lesson-origin';
import { openLesson } from '../open-course';
import { addProgress, progressOf, useProgress } from '../progress-store';
import { currentLesson, showView, useLesson } from './lesson-store';

/** Past either end of the course comes its list of lessons. */
export async function stepLesson(step: 1 | -1): Promise<void> {
  const open = currentLesson();
  const lesson = open?.course.lessons[open.index + step];
  if (open && lesson) await openLesson(open.courseKey, lesson);
  else showContents();
}

export function showContents(): void {
  showView('contents');
  showPane('files');
}

export function showNextHint(): void {
  const open = currentLesson();
  if (open === undefined) return;
  const { hintsShown } = progressOf(useProgress.getState(), open);
  if (hintsShown < open.lesson.hints.length) addProgress(open, { hintsShown: hintsShown + 1 });
  else showToast({ message: 'This lesson has no more hints.' });
  showView('lesson');
  showPane('files');
}

export function showSolution(): void {
  useLesson.setState({ showsSolution: true });
}

export function hideSolution(): void {
  useLesson.setState({ showsSolution: false });
}

export function takeSolution(): void {
  const lesson = currentLesson()?.lesson;
  if (lesson === undefined) return;
  const before = currentProject();
  changeProject((project) => ({ ...project, files: overlay(project.files, solvedFiles(lesson)) }));
  useLesson.setState({ showsSolution: false, grading: undefined });
  offerUndo('The solution is in the editor. Run it to pass the lesson.', before);
}

export async function resetLesson(): Promise<void> {
  const open = currentLesson();
  if (open === undefined) return;
  const before = currentProject();
  await openLesson(open.courseKey, open.lesson, { startOver: true });
  offerUndo("The lesson's files are as they began.", before);
}

function offerUndo(message: string, before: Project): void {
  const { origin } = useProject.getState();
  const onPress = (): void => {
    if (useProject.getState().origin === origin) changeProject(() => before);
  };
  showToast({ message, action: { label: 'Undo', onPress } });
}

export async function leaveCourse(): Promise<void> {
  const teachers = currentLesson()?.courseKey === PREVIEW ? useLesson.getState().previewedProject : undefined;
  if (teachers === undefined || !(await openProjectWithId(teachers))) await leaveProject();
  showPane('editor');
}
