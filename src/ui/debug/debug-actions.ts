import type { DebugCommand, DebugSettings, Motion, Report, StackFrame } from '../../engine/debugging/protocol';
import type { RunRequest } from '../../project/running/protocol';
import { showPanelTab, usePanel } from '../editor/panel/panel-store';
import { revealSource, useRevealedLine } from '../editor/reveal-source';
import { currentProject } from '../files/project-store';
import { showPane, useLayout } from '../layout/layout-store';
import { addOutput } from '../repl/transcript-store';
import { startRun } from '../run/run-actions';
import { readSource, useRun } from '../run/run-store';
import { showToast } from '../widgets/toast-store';
import { moveBreakpoints, textOf, useBreakpoints } from './breakpoints';
import { NOT_DEBUGGING, useDebug } from './debug-store';
import { DebuggerLine } from './debugger-line';
import { followLines } from './follow-line';
import { keepMarks, markChanges } from './value-marks';

/** The rows of the variables that the user has opened or closed in this session. */
let toggled = new Set<string>();

useBreakpoints.subscribe(({ breakpoints, pausesAtFailures }) => {
  // The run knows the files as they were when it began.
  const asRun = (): DebugSettings['breakpoints'] =>
    moveBreakpoints(breakpoints, (source) => textOf(currentProject(), source), readSource);
  useDebug.getState().session?.run.steer({ kind: 'settings', breakpoints: asRun(), pausesAtFailures });
});

useRun.subscribe(({ isStopping }) => {
  if (isStopping && useDebug.getState().isPaused) leavePause();
});

/** Runs with the debugger, in place of any run that is going on. */
export async function debug(request: () => RunRequest): Promise<void> {
  let hasPaused = false;
  let hasSpoken = false;
  const line = new DebuggerLine({
    onReport(report, cause): void {
      hasPaused = true;
      showReport(report, cause);
    },
    onOutput(lines): void {
      addOutput(lines);
      if (!hasSpoken && usePanel.getState().tab !== 'console') showPanelTab('console');
      hasSpoken = true;
    },
  });
  toggled = new Set();
  const finished = startRun(() => ({ ...request(), debug: useBreakpoints.getState() }), { debugger: line });
  const run = useRun.getState().active;
  useDebug.setState({ ...NOT_DEBUGGING, session: run && { run, line, request } });
  await finished;
  line.close();
  if (useDebug.getState().session?.line !== line) return;
  leavePause();
  useDebug.setState(NOT_DEBUGGING);
  // Another run, or another project, may have taken this one's place.
  const { active, problem, request: latest } = useRun.getState();
  if (active || problem || !latest) return;
  if (hasPaused) showPane('results');
  else if (!hasSpoken)
    showToast({ message: 'Nothing paused the run. Click left of a line number to set a breakpoint.' });
}

function showReport({ pause, variables }: Report, cause: DebugCommand | undefined): void {
  const { pause: previous, frame, variables: earlier } = useDebug.getState();
  if (cause) {
    const isSameFrame = cause.kind !== 'view' || cause.frame === frame;
    const marked =
      cause.kind === 'view' ? keepMarks(variables, isSameFrame ? earlier : []) : markChanges(variables, earlier);
    useDebug.setState({ variables: marked, frame: cause.kind === 'view' ? cause.frame : frame });
    return;
  }
  const isSameCall =
    frame === 0 && previous?.stack.length === pause.stack.length && previous.stack[0]?.name === pause.stack[0]?.name;
  useDebug.setState({
    isPaused: true,
    pause,
    frame: 0,
    variables: isSameCall ? markChanges(variables, earlier) : variables,
  });
  if (!previous) useLayout.setState({ resultTab: 'log' });
  if (pause.reason !== 'step') showPane('editor');
  revealFrame(pause.stack[0]);
}

/** A frame's line in the text as it is now. */
export function currentLineOf({ source = '', line }: StackFrame): number | undefined {
  const [ran, now] = [readSource(source), textOf(currentProject(), source)];
  return line === undefined || ran === undefined || now === undefined ? undefined : followLines(ran, now)(line);
}

function revealFrame(frame: StackFrame | undefined): void {
  const line = frame && currentLineOf(frame);
  if (frame?.source && line !== undefined) revealSource(frame.source, line);
}

function leavePause(): void {
  useDebug.setState({ isPaused: false });
  useRevealedLine.setState({ revealed: undefined });
}

/** `undefined` unless the run is paused, and stays so. */
export async function sendWhilePaused(command: DebugCommand): Promise<Report | undefined> {
  const { session, isPaused } = useDebug.getState();
  return isPaused ? session?.line.send(command) : undefined;
}

export function resume(motion: Motion): void {
  if (!useDebug.getState().isPaused) return;
  sendWhilePaused({ kind: 'resume', motion });
  leavePause();
}

export function requestPause(): void {
  const { session, isPaused } = useDebug.getState();
  if (!isPaused) session?.run.steer({ kind: 'pause' });
}

export function restart(): void {
  const { session } = useDebug.getState();
  if (session) debug(session.request);
}

export function selectFrame(frame: number): void {
  revealFrame(useDebug.getState().pause?.stack[frame]);
  sendWhilePaused({ kind: 'view', frame, toggled: [...toggled] });
}

export function toggleVariable(id: string): void {
  if (!toggled.delete(id)) toggled.add(id);
  sendWhilePaused({ kind: 'view', frame: useDebug.getState().frame, toggled: [...toggled] });
}

/** Gives the reason when the value was not changed. */
export async function editVariable(id: string, expression: string): Promise<string | undefined> {
  const report = await sendWhilePaused({ kind: 'edit', id, expression });
  return report ? report.result?.failure : 'The run is no longer paused.';
}
