import { gradeLesson, passesLesson, runLesson, type TrialRunner } from './checks/grade';
import { nameOf } from './checks/log-conditions';
import { type Files, type Lesson, type Mistake, solvedFiles } from './course';
import { shortcutsOn, shortcutsOnEachTest } from './shortcuts';

export interface Verification {
  /** The solution does not pass, or the starter does. */
  readonly mistakes: readonly Mistake[];
  /** Ways to pass without doing the task. */
  readonly loopholes: readonly Mistake[];
}

/** Tries a lesson's checks on its solution, on its starter, and on what a learner in a hurry makes of either. */
export async function verifyLesson(lesson: Lesson, run: TrialRunner): Promise<Verification> {
  const path = lesson.checks[0]?.writtenAt.path ?? lesson.folder;
  const passes = (files: Files): Promise<boolean> => passesLesson(lesson, files, run);

  const mistakes: Mistake[] = (await gradeLesson(lesson, solvedFiles(lesson), run)).flatMap((verdict) =>
    verdict.state === 'unmet'
      ? [{ ...verdict.check.writtenAt, message: `The solution does not meet this check. ${verdict.shortfall.reason}` }]
      : [],
  );
  if (await passes(lesson.starter))
    mistakes.push({ path, message: 'The starter already meets every check, so the learner has nothing to do.' });
  if (mistakes.length > 0) return { mistakes, loopholes: [] };

  const shortcuts = [
    ...shortcutsOn(lesson.starter, await failingTests(lesson, run), "each of the starter's failing tests"),
    ...shortcutsOnEachTest(solvedFiles(lesson)),
  ];
  const loopholes: Mistake[] = [];
  for (const { description, files } of shortcuts)
    if (await passes(files)) loopholes.push({ path, message: `The lesson also passes when ${description}.` });
  return { mistakes, loopholes };
}

async function failingTests(lesson: Lesson, run: TrialRunner): Promise<string[]> {
  const { store } = await runLesson(lesson, lesson.starter, run);
  return store.tests.filter((row) => store.status(row) === 'FAIL').map((row) => nameOf(store, row));
}
