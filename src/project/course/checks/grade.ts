import { DataError } from '../../../engine/errors';
import { ResultStore } from '../../../results/store/result-store';
import type { RunRequest } from '../../running/protocol';
import { toRunRequest } from '../../running/run-request';
import { type Files, type Lesson, lessonProject, overlay } from '../course';
import { type Check, type Shortfall, trialKey } from './check';
import { judgeRun, looksAtRun, type RunOutcome } from './run-conditions';
import { judgeSource, sourcesOf } from './source-conditions';

export type TrialRunner = (request: RunRequest) => Promise<RunOutcome>;

export type Verdict = { readonly check: Check } & (
  | { readonly state: 'met' | 'waiting' }
  | { readonly state: 'unmet'; readonly shortfall: Shortfall }
);

export function isPassed(verdicts: readonly Verdict[]): boolean {
  return verdicts.every(({ state }) => state === 'met');
}

/**
 * Holds the files against the lesson's checks. Runs have the lesson's options and never the learner's, with which a
 * dry run would pass anything. Checks on a variant wait for all the others, because a test that is simply broken
 * would fail on a faulty variant too, and seem to have caught the fault.
 */
export async function gradeLesson(lesson: Lesson, files: Files, run: TrialRunner): Promise<Verdict[]> {
  const [sources, starter] = [sourcesOf(files), sourcesOf(lesson.starter)];
  const outcomes = new Map<string, RunOutcome>();
  const verdicts = new Map<Check, Verdict>();

  async function judge(check: Check): Promise<void> {
    let shortfall = judgeSource(check, sources, starter);
    if (shortfall === undefined && looksAtRun(check)) {
      const outcome = outcomes.get(trialKey(check)) ?? (await runLesson(lesson, files, run, check));
      outcomes.set(trialKey(check), outcome);
      shortfall = judgeRun(check, outcome);
    }
    verdicts.set(check, shortfall ? { check, state: 'unmet', shortfall } : { check, state: 'met' });
  }

  for (const check of lesson.checks) if (check.variant === undefined) await judge(check);
  if (isPassed([...verdicts.values()]))
    for (const check of lesson.checks) if (check.variant !== undefined) await judge(check);
  return lesson.checks.map((check) => verdicts.get(check) ?? { check, state: 'waiting' });
}

/** As `gradeLesson`, when only the outcome matters: nothing is run if the source already falls short. */
export async function passesLesson(lesson: Lesson, files: Files, run: TrialRunner): Promise<boolean> {
  const [sources, starter] = [sourcesOf(files), sourcesOf(lesson.starter)];
  if (lesson.checks.some((check) => judgeSource(check, sources, starter))) return false;
  return isPassed(await gradeLesson(lesson, files, run));
}

export async function runLesson(
  lesson: Lesson,
  files: Files,
  run: TrialRunner,
  { variant, extraArguments }: Partial<Check> = {},
): Promise<RunOutcome> {
  const above = variant === undefined ? undefined : lesson.variants.get(variant);
  try {
    return await run(toRunRequest(lessonProject(lesson, above ? overlay(files, above) : files), extraArguments));
  } catch (error) {
    // The options can name an argument file, which the learner may have spoilt.
    if (!(error instanceof DataError)) throw error;
    return { store: new ResultStore(), problem: `The run options are invalid: ${error.message}` };
  }
}
