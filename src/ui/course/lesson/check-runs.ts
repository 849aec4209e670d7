/** Grades the lesson after each of the learner's runs. */
import { gradeLesson, isPassed, type Verdict } from '../../../project/course/checks/grade';
import type { RunOutcome } from '../../../project/course/checks/run-conditions';
import { filesUnder } from '../../../project/course/course';
import { PROJECT_DIRECTORY } from '../../../project/project';
import type { RunRequest } from '../../../project/running/protocol';
import { useProject } from '../../files/project-store';
import { PHONE_LAYOUT, showPane, useLayout } from '../../layout/layout-store';
import { useShownResult } from '../../outputs/shown-result';
import { type RunState, useRun } from '../../run/run-store';
import { dismissToast, showToast } from '../../widgets/toast-store';
import { addProgress } from '../progress-store';
import { withTrialRuns } from '../trial-runs';
import { currentLesson, showView, useLesson } from './lesson-store';

/** Returns the function that stops it. */
export function checkEachRun(): () => void {
  // A run may have begun before the pane had loaded.
  let grading = new AbortController();
  const stops = [
    useRun.subscribe((run, previous) => {
      if (run.active === previous.active) return;
      if (run.active === undefined) {
        if (!grading.signal.aborted) grade(run, grading.signal);
        return;
      }
      grading.abort();
      grading = new AbortController();
      useLesson.setState((state) => ({ grading: { ...state.grading, isBusy: true } }));
    }),
    useProject.subscribe(({ generation }, previous) => {
      if (generation !== previous.generation) grading.abort();
    }),
  ];
  return () => {
    grading.abort();
    for (const stop of stops) stop();
  };
}

async function grade({ request, problem, isAutomatic }: RunState, signal: AbortSignal): Promise<void> {
  const open = currentLesson();
  if (open === undefined || request === undefined) return useLesson.setState({ grading: undefined });
  const files = filesUnder(new Map(Object.entries(request.files)), PROJECT_DIRECTORY);
  const seen = seenOutcome(problem);
  try {
    const verdicts = await withTrialRuns(signal, (run) =>
      // A run that had to be ended by force would only get stuck again.
      gradeLesson(open.lesson, files, async (trial) =>
        seen && (problem !== undefined || isSameRun(trial, request)) ? seen : run(trial),
      ),
    );
    if (signal.aborted) return;
    useLesson.setState({ grading: { isBusy: false, verdicts } });
    if (isPassed(verdicts)) addProgress(open, { passed: true });
    if (isAutomatic) return;
    if (useLesson.getState().view === 'contents') showView('lesson');
    if (matchMedia(PHONE_LAYOUT).matches || useLesson.getState().view === 'files') announce(verdicts);
  } catch (error) {
    if (signal.aborted) return;
    useLesson.setState({ grading: undefined });
    showToast({ tone: 'error', message: `The lesson could not be checked: ${error}` });
  }
}

function seenOutcome(problem: string | undefined): RunOutcome | undefined {
  const { result } = useShownResult.getState();
  return result && result.fileName === undefined ? { store: result.unreduced ?? result.store, problem } : undefined;
}

function isSameRun(trial: RunRequest, seen: RunRequest): boolean {
  const settingsOf = ({ options, paths, environment }: RunRequest): string =>
    JSON.stringify([options, paths, environment]);
  return (
    settingsOf(trial) === settingsOf(seen) &&
    Object.entries(trial.files).every(([path, content]) => seen.files[path] === content)
  );
}

/** For when the checklist is out of sight. */
function announce(verdicts: readonly Verdict[]): void {
  const onPress = (): void => {
    showView('lesson');
    showPane('files');
  };
  const toast = {
    message: isPassed(verdicts) ? 'Lesson passed.' : 'The lesson is not passed yet.',
    action: { label: 'Show the lesson', onPress },
  };
  showToast(toast);
  // It would cover the lesson's own buttons.
  const stop = useLayout.subscribe(({ pane }, previous) => {
    if (pane === previous.pane) return;
    dismissToast(toast);
    stop();
  });
}
