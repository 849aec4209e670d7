import { DataError } from '../../engine/errors';
import { type Course, type Lesson, lessonProject } from '../../project/course/course';
import { showPane } from '../layout/layout-store';
import { openSeparately } from '../projects/open-project';
import { findCourse } from './known-courses';
import { showView, useLesson } from './lesson/lesson-store';
import { PREVIEW, toOrigin } from './lesson-origin';
import { progressInCourse, progressOf, useProgress } from './progress-store';

/** Opens the named lesson, or else the first that is not passed. Throws a DataError when there is no such lesson. */
export async function openCourse(courseKey: string, lessonId?: string): Promise<void> {
  const course = await findCourse(courseKey);
  if (course === undefined) throw new DataError('The course is no longer in this browser.');
  const lesson =
    lessonId === undefined
      ? (firstUnpassed(courseKey, course) ?? course.lessons[0])
      : course.lessons.find(({ id }) => id === lessonId);
  if (lesson === undefined) throw new DataError(`The course '${course.title}' has no lesson '${lessonId}'.`);
  const isEdited = await openLesson(courseKey, lesson);
  const isNew = !isEdited && !progressInCourse(useProgress.getState(), courseKey).some(([, { passed }]) => passed);
  if (isNew && lessonId === undefined) showView('contents');
}

/** Resolves to whether the learner had edited it before. */
export async function openLesson(courseKey: string, lesson: Lesson, { startOver = false } = {}): Promise<boolean> {
  const origin = toOrigin({ courseKey, lessonId: lesson.id });
  const isTemporary = courseKey === PREVIEW;
  const { isEditedCopy } = await openSeparately(lessonProject(lesson), { origin, isTemporary, startOver });
  useLesson.setState({ view: 'lesson', grading: undefined });
  showPane('files');
  return isEditedCopy;
}

export function firstUnpassed(courseKey: string, { lessons }: Course): Lesson | undefined {
  return lessons.find(({ id }) => !progressOf(useProgress.getState(), { courseKey, lessonId: id }).passed);
}
