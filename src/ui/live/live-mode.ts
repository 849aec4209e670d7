/** Runs the open file whenever typing stops. */
import { toRunPath } from '../../project/project';
import { toPartRequest } from '../../project/running/part-request';
import { toRunRequest } from '../../project/running/run-request';
import type { ResultStore } from '../../results/store/result-store';
import { useActiveEditor } from '../editor/active-editor';
import { isSuiteFile } from '../editor/gutter/suite-files';
import { currentProject, useProject } from '../files/project-store';
import { useShownResult } from '../outputs/shown-result';
import { cancelRun, startRun } from '../run/run-actions';
import { useRun } from '../run/run-store';
import { afterPaint } from '../widgets/after-paint';
import { drawLineValues } from './line-marks';
import { useLive } from './live-store';

/** Shorter than the editor's own pause, so that the run does not compete with its checks. */
const PAUSE_MILLISECONDS = 250;

let timer: ReturnType<typeof setTimeout> | undefined;
/** A resource file or a library is run by way of the suite that was open before it. */
let suite: string | undefined;
/** The result whose values were drawn ahead of its log. */
let previewed: ResultStore | undefined;

useProject.subscribe(({ project, generation }, previous) => {
  const { openFile = '', files } = project;
  if (generation !== previous.generation) suite = undefined;
  else if (isSuiteFile(previous.project.openFile ?? '')) suite = previous.project.openFile;
  // A file that is dropped, restored or changed in another tab was not typed here.
  const isTyped =
    openFile === previous.project.openFile &&
    files.get(openFile) !== previous.project.files.get(openFile) &&
    useActiveEditor.getState().active?.view.hasTextFocus();
  if (!isTyped || !useLive.getState().isOn) return;
  cancelStaleRun();
  timer = setTimeout(runLive, PAUSE_MILLISECONDS);
});

useLive.subscribe(({ isOn }) => {
  if (!isOn) cancelStaleRun();
  draw();
});

useActiveEditor.subscribe(({ active }, previous) => {
  if (active !== previous.active) draw();
});

useShownResult.subscribe(({ result, live }, previous) => {
  if (live || (result === previous.result && !previous.live)) return;
  if (previewed === undefined || result?.store !== previewed) draw();
  previewed = undefined;
});

/** Does nothing while live mode is off, and waits for the end of a run that the user has started. */
export function runLive(): void {
  cancelStaleRun();
  if (!useLive.getState().isOn) return;
  if (useRun.getState().active) {
    timer = setTimeout(runLive, PAUSE_MILLISECONDS);
    return;
  }
  const project = currentProject();
  const path = [project.openFile, suite].find((one) => one && isSuiteFile(one) && project.files.has(one));
  startRun(() => (path ? toPartRequest(project, { source: toRunPath(path) }) : toRunRequest(project)), {
    isAutomatic: true,
    preview,
  });
}

/** The user is looking at the editor, so its values do not wait for the log. */
function preview(store: ResultStore): Promise<void> {
  previewed = store;
  draw(store);
  useActiveEditor.getState().active?.view.render();
  return afterPaint();
}

function cancelStaleRun(): void {
  clearTimeout(timer);
  if (useRun.getState().isAutomatic) cancelRun('The run was cancelled, because it was out of date.');
}

/** An opened output is not about this project's lines. */
function shownRun(): ResultStore | undefined {
  const { result } = useShownResult.getState();
  return result?.fileName === undefined ? result?.store : undefined;
}

function draw(store = shownRun()): void {
  const { isOn } = useLive.getState();
  // Most values would be beyond the right edge.
  useActiveEditor
    .getState()
    .active?.view.updateOptions({ wordWrap: isOn ? 'on' : 'off', wrappingIndent: isOn ? 'indent' : 'same' });
  drawLineValues(isOn ? store : undefined);
}
