import { create } from 'zustand';
import type { Verdict } from '../../../project/course/checks/grade';
import type { Course, Lesson } from '../../../project/course/course';
import { useProject } from '../../files/project-store';
import { describeFault } from '../../widgets/describe-fault';
import { findCourse } from '../known-courses';
import { fromOrigin, type LessonAddress } from '../lesson-origin';

export interface OpenLesson extends LessonAddress {
  readonly course: Course;
  readonly lesson: Lesson;
  readonly index: number;
}

export type LessonView = 'lesson' | 'contents' | 'files';

interface LessonState {
  /** The lesson that the open project is, or why it cannot be shown. Absent while its course loads. */
  readonly open?: OpenLesson | { readonly problem: string };
  readonly view: LessonView;
  /** Of the latest run. The verdicts stay while the next one is being checked. */
  readonly grading?: { readonly isBusy: boolean; readonly verdicts?: readonly Verdict[] };
  readonly showsSolution: boolean;
  /** The id of the teacher's project, during a preview. */
  readonly previewedProject?: string;
}

export const useLesson = create<LessonState>(() => ({ view: 'lesson', showsSolution: false }));

export function currentLesson(): OpenLesson | undefined {
  const { open } = useLesson.getState();
  return open && 'lesson' in open ? open : undefined;
}

export function showView(view: LessonView): void {
  useLesson.setState({ view });
}

const GONE =
  "This lesson is no longer in its course, or the course is no longer in this browser. Open the teacher's link again. Your files are kept.";

async function followProject(): Promise<void> {
  const { origin, generation } = useProject.getState();
  const address = fromOrigin(origin);
  useLesson.setState({ open: undefined, grading: undefined, view: 'lesson', showsSolution: false });
  if (address === undefined) return;
  const open = await findLesson(address).catch((error: unknown) => ({ problem: describeFault(error) }));
  if (useProject.getState().generation === generation) useLesson.setState({ open });
}

async function findLesson(address: LessonAddress): Promise<LessonState['open']> {
  const course = await findCourse(address.courseKey);
  const index = course?.lessons.findIndex(({ id }) => id === address.lessonId) ?? -1;
  const lesson = course?.lessons[index];
  return course && lesson ? { ...address, course, lesson, index } : { problem: GONE };
}

followProject();
useProject.subscribe(({ generation }, previous) => {
  if (generation !== previous.generation) followProject();
});
