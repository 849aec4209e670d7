/** The courses that this browser has: the built-in one, those that teachers have handed out, and a preview. */
import type { Course } from '../../project/course/course';
import { readCourse } from '../../project/course/reading/read-course';
import { DEFAULT_RUN_SETTINGS } from '../../project/project';
import { readProjectFrom, storeProjectFrom } from '../projects/open-project';
import { BASICS, PREVIEW } from './lesson-origin';

const read = new Map<string, Course>();

export async function findCourse(key: string): Promise<Course | undefined> {
  if (!read.has(key)) {
    const files =
      key === BASICS ? (await import('../../project/course/basics')).BASICS_FILES : (await readProjectFrom(key))?.files;
    const course = files && readCourse(files).course;
    if (course) read.set(key, course);
  }
  return read.get(key);
}

/** Keeps a teacher's course for later visits, in place of an earlier edition, and returns its key. */
export async function keepCourse(course: Course): Promise<string> {
  const key = `course:${course.id}`;
  read.set(key, course);
  const { title: name, files } = course;
  await storeProjectFrom(key, { name, files, openFile: undefined, runSettings: DEFAULT_RUN_SETTINGS });
  return key;
}

export function holdForPreview(course: Course): void {
  read.set(PREVIEW, course);
}
