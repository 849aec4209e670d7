import { create } from 'zustand';
import {
  type LessonProgress,
  mergeProgress,
  NO_PROGRESS,
  readProgress,
  writeProgress,
} from '../../project/course/progress';
import { keysStartingWith, readItem, writeItem } from '../projects/web-storage';
import { fromOrigin, type LessonAddress, PREVIEW, toOrigin } from './lesson-origin';

const PREFIX = 'robopad.progress.';

export interface Progress {
  /** By the lesson's origin. */
  readonly lessons: ReadonlyMap<string, LessonProgress>;
  /** Why some of it lasts only for this visit: the browser refuses it, or a newer Robopad's record is in its place. */
  readonly unsaved?: 'blocked' | 'newer';
}

export const useProgress = create<Progress>(() => ({
  lessons: new Map(
    keysStartingWith('localStorage', PREFIX).map((key) => [
      key.slice(PREFIX.length),
      readProgress(readItem('localStorage', key)),
    ]),
  ),
}));

addEventListener('storage', ({ key, newValue }) => {
  if (key?.startsWith(PREFIX)) remember(key.slice(PREFIX.length), readProgress(newValue ?? undefined));
});

function remember(origin: string, progress: LessonProgress): void {
  useProgress.setState(({ lessons }) => ({ lessons: new Map(lessons).set(origin, progress) }));
}

export function progressOf({ lessons }: Progress, address: LessonAddress): LessonProgress {
  return lessons.get(toOrigin(address)) ?? NO_PROGRESS;
}

export function progressInCourse({ lessons }: Progress, courseKey: string): [LessonAddress, LessonProgress][] {
  return [...lessons].flatMap(([origin, progress]): [LessonAddress, LessonProgress][] => {
    const address = fromOrigin(origin);
    return address?.courseKey === courseKey ? [[address, progress]] : [];
  });
}

export function addProgress(address: LessonAddress, step: Partial<LessonProgress>): void {
  const origin = toOrigin(address);
  const progress = mergeProgress(progressOf(useProgress.getState(), address), step);
  remember(origin, progress);
  if (address.courseKey === PREVIEW) return;
  const text = writeProgress(readItem('localStorage', PREFIX + origin), progress);
  if (text === undefined) useProgress.setState({ unsaved: 'newer' });
  else if (!writeItem('localStorage', PREFIX + origin, text)) useProgress.setState({ unsaved: 'blocked' });
}

/** Returns the function that undoes it. */
export function clearProgress(courseKey: string): () => void {
  const cleared = progressInCourse(useProgress.getState(), courseKey);
  for (const [address] of cleared) {
    remember(toOrigin(address), NO_PROGRESS);
    writeItem('localStorage', PREFIX + toOrigin(address), undefined);
  }
  return () => {
    for (const [address, progress] of cleared) addProgress(address, progress);
  };
}
