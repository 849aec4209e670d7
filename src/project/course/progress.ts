/**
 * What a learner has done, with a record for each lesson. A record only ever grows, and is merged with the stored one
 * when it is saved, so two tabs cannot undo each other's progress.
 */
import * as v from 'valibot';

export interface LessonProgress {
  readonly passed: boolean;
  readonly hintsShown: number;
}

export const NO_PROGRESS: LessonProgress = { passed: false, hintsShown: 0 };

/** The part of the browser's `Storage` that is used. Any of it may throw. */
export interface ProgressStorage {
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
}

const Json = v.pipe(v.string(), v.parseJson());
const Saved = v.pipe(
  Json,
  v.object({ version: v.literal(1), passed: v.boolean(), hintsShown: v.pipe(v.number(), v.integer(), v.minValue(0)) }),
);
const FromLaterVersion = v.pipe(Json, v.object({ version: v.pipe(v.number(), v.gtValue(1)) }));

export const PROGRESS_PREFIX = 'robopad.progress:';

export function progressKey(courseKey: string, lessonId: string): string {
  return `${PROGRESS_PREFIX}${courseKey}/${lessonId}`;
}

export function readProgress(text: string | null): LessonProgress {
  const parsed = v.safeParse(Saved, text);
  return parsed.success ? { passed: parsed.output.passed, hintsShown: parsed.output.hintsShown } : NO_PROGRESS;
}

export function mergeProgress(first: LessonProgress, second: Partial<LessonProgress>): LessonProgress {
  return {
    passed: first.passed || second.passed === true,
    hintsShown: Math.max(first.hintsShown, second.hintsShown ?? 0),
  };
}

/** Returns whether it was saved. */
export function saveProgress(storage: () => ProgressStorage, key: string, progress: LessonProgress): boolean {
  try {
    const stored = storage().getItem(key);
    if (v.safeParse(FromLaterVersion, stored).success) return false;
    storage().setItem(key, JSON.stringify({ version: 1, ...mergeProgress(readProgress(stored), progress) }));
    return true;
  } catch {
    return false;
  }
}
