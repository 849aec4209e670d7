/** How the open project says which lesson it is. This loads with the page, and the rest of a course only when needed. */
import { useProject } from '../files/project-store';

/** The built-in course's key. A teacher's is `course:<id>`, so that it can never be taken for these. */
export const BASICS = 'basics';
export const PREVIEW = 'preview';

export interface LessonAddress {
  readonly courseKey: string;
  readonly lessonId: string;
}

export function toOrigin({ courseKey, lessonId }: LessonAddress): string {
  return `lesson:${courseKey}/${lessonId}`;
}

/** A lesson's id is a folder's name, so the last slash is the one between the two. */
export function fromOrigin(origin: string | undefined): LessonAddress | undefined {
  const [, courseKey, lessonId] = /^lesson:(.+)\/([^/]+)$/s.exec(origin ?? '') ?? [];
  return courseKey === undefined || lessonId === undefined ? undefined : { courseKey, lessonId };
}

export function isInLesson(): boolean {
  return fromOrigin(useProject.getState().origin) !== undefined;
}

export function useIsInLesson(): boolean {
  return useProject(({ origin }) => fromOrigin(origin) !== undefined);
}
