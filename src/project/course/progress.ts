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

const Json = v.pipe(v.string(), v.parseJson());
const Saved = v.pipe(
  Json,
  v.object({ version: v.literal(1), passed: v.boolean(), hintsShown: v.pipe(v.number(), v.integer(), v.minValue(0)) }),
);
const FromLaterVersion = v.pipe(Json, v.object({ version: v.pipe(v.number(), v.gtValue(1)) }));

export function readProgress(stored: string | undefined): LessonProgress {
  const parsed = v.safeParse(Saved, stored);
  return parsed.success ? { passed: parsed.output.passed, hintsShown: parsed.output.hintsShown } : NO_PROGRESS;
}

export function mergeProgress(known: LessonProgress, step: Partial<LessonProgress>): LessonProgress {
  return {
    passed: known.passed || step.passed === true,
    hintsShown: Math.max(known.hintsShown, step.hintsShown ?? 0),
  };
}

/** The text to store in place of `stored`, or `undefined` when that is from a later version and must be left alone. */
export function writeProgress(stored: string | undefined, progress: LessonProgress): string | undefined {
  if (v.safeParse(FromLaterVersion, stored).success) return undefined;
  return JSON.stringify({ version: 1, ...mergeProgress(readProgress(stored), progress) });
}
