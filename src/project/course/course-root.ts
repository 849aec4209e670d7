export const COURSE_FILE = 'course.md';

/** Whether a project's files are those of a course. */
export function isCourse(files: ReadonlyMap<string, unknown>): boolean {
  return [...files.keys()].some((path) => path.toLowerCase() === COURSE_FILE);
}
