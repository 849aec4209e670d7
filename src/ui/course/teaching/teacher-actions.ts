import type { Course } from '../../../project/course/course';
import { readCourse } from '../../../project/course/reading/read-course';
import { COURSE_TEMPLATE } from '../../../project/course/template';
import { currentProject, currentProjectId } from '../../files/project-store';
import { openDialog, showPane } from '../../layout/layout-store';
import { openSeparately } from '../../projects/open-project';
import { holdForPreview, keepCourse } from '../known-courses';
import { useLesson } from '../lesson/lesson-store';
import { PREVIEW } from '../lesson-origin';
import { openCourse } from '../open-course';
import { clearProgress } from '../progress-store';

export async function writeCourse(): Promise<void> {
  await openSeparately(COURSE_TEMPLATE, { mustList: true });
  showPane('editor');
}

/** The open project as a course. When it has mistakes, they are shown instead. */
function openCourseProject(): Course | undefined {
  const { course } = readCourse(currentProject().files);
  if (course === undefined) openDialog({ kind: 'verify-course' });
  return course;
}

/** Begins with the lesson that is being edited. */
export async function previewCourse(): Promise<void> {
  const course = openCourseProject();
  if (course === undefined) return;
  const edited = course.lessons.find(({ folder }) => currentProject().openFile?.startsWith(`${folder}/`));
  holdForPreview(course);
  clearProgress(PREVIEW);
  useLesson.setState({ previewedProject: currentProjectId() });
  await openCourse(PREVIEW, edited?.id);
}

export async function takeCourse(): Promise<void> {
  const course = openCourseProject();
  if (course) await openCourse(await keepCourse(course));
}

export function handOutCourse(): void {
  if (openCourseProject()) openDialog({ kind: 'hand-out-course' });
}
