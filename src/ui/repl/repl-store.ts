/** The keyword console: it talks to the paused run if there is one, and otherwise to a run of its own. */
import { create } from 'zustand';
import { languagesFromOptions } from '../../engine/building/languages';
import type { Report } from '../../engine/debugging/protocol';
import type { ValueRow } from '../../engine/debugging/value-rows';
import { DataError } from '../../engine/errors';
import { type Project, toRunPath, withFile } from '../../project/project';
import { sendWhilePaused } from '../debug/debug-actions';
import { useDebug } from '../debug/debug-store';
import { DebuggerLine } from '../debug/debugger-line';
import { analysisOptionsOf } from '../editor/analysis/analysis-options';
import { revealSource } from '../editor/reveal-source';
import { changeProject, currentProject, useProject } from '../files/project-store';
import { askUser } from '../questions/question-store';
import { remoteAccess } from '../remote/remote-access';
import { runApart } from '../sandbox/run-apart';
import type { SandboxedRun } from '../sandbox/sandboxed-run';
import { type ConsoleSuite, consoleSuiteOf, toConsoleRequest } from './console-request';
import { addOutput, clearTranscript } from './transcript-store';
import { withTest } from './with-test';

export interface ReplSession {
  readonly run: SandboxedRun;
  readonly line: DebuggerLine;
  readonly suite: ConsoleSuite;
  /** As they were when it began. */
  readonly files: Project['files'];
}

interface ReplState {
  readonly session?: ReplSession;
  /** What has passed in the session, as the steps of a test. */
  readonly steps: readonly string[];
  readonly variables: readonly ValueRow[];
  /** The runs that are still working on an input, oldest first. */
  readonly busy: readonly SandboxedRun[];
  /** Oldest first. */
  readonly history: readonly string[];
}

const MAX_HISTORY = 200;
const ENDED = 'The console was started afresh.';

export const useRepl = create<ReplState>(() => ({ steps: [], variables: [], busy: [], history: [] }));

useProject.subscribe(({ generation }, previous) => {
  if (generation !== previous.generation) startAfresh();
});

export async function submit(text: string): Promise<void> {
  useRepl.setState(({ history }) => ({
    history: [...history.filter((old) => old !== text), text].slice(-MAX_HISTORY),
  }));
  addOutput([{ kind: 'input', text }]);
  const { isPaused, session: debugged } = useDebug.getState();
  const session = isPaused ? undefined : ownSession();
  const run = (isPaused ? debugged : session)?.run;
  if (!run) return;
  useRepl.setState(({ busy }) => ({ busy: [...busy, run] }));
  const command = { kind: 'evaluate', text } as const;
  const report = await (session ? session.line.send(command) : sendWhilePaused(command));
  useRepl.setState(({ busy }) => ({ busy: busy.toSpliced(busy.indexOf(run), 1) }));
  const { failure, value, steps } = report?.result ?? {};
  if (failure !== undefined) addOutput([{ kind: 'error', text: failure }]);
  if (value !== undefined) addOutput([{ kind: 'value', text: value }]);
  if (session && steps) useRepl.setState((state) => ({ steps: [...state.steps, steps] }));
}

export function interrupt(): void {
  useRepl.getState().busy[0]?.steer({ kind: 'interrupt' });
}

/** Forgets the console's variables and imports, and ends whatever it is stuck in. */
export function startAfresh(): void {
  endSession();
  clearTranscript();
}

export function turnIntoTest(): void {
  const { session, steps } = useRepl.getState();
  if (!session) return;
  const project = currentProject();
  const { path } = session.suite;
  const existing = project.files.get(path);
  const languages = languagesFromOptions(analysisOptionsOf(project).languages);
  const { text, line } = withTest(typeof existing === 'string' ? existing : session.suite.text, steps, languages);
  changeProject(() => withFile(project, path, text));
  // The new test changes nothing that the console uses.
  if (session.files === project.files) useRepl.setState({ session: { ...session, files: currentProject().files } });
  revealSource(toRunPath(path), line, { focus: true });
}

/** Whether a new session would see other files, or start from another one. */
export function isOutdated({ files, suite }: ReplSession, project: Project): boolean {
  return files !== project.files || ![suite.context, suite.path].includes(consoleSuiteOf(project).context);
}

function endSession(): void {
  const { session } = useRepl.getState();
  useRepl.setState({ session: undefined, steps: [], variables: [] });
  session?.run.abort(ENDED);
}

/** A session that has nothing to lose follows the files without being asked. */
function ownSession(): ReplSession | undefined {
  const { session, steps, busy } = useRepl.getState();
  const project = currentProject();
  if (session && (steps.length + busy.length > 0 || !isOutdated(session, project))) return session;
  endSession();
  try {
    return startSession(project);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    addOutput([{ kind: 'error', text: `The run options are invalid: ${error.message}` }]);
    return undefined;
  }
}

function startSession(project: Project): ReplSession {
  const suite = consoleSuiteOf(project);
  const request = toConsoleRequest(project, suite);
  const line = new DebuggerLine({
    onReport: ({ variables }: Report) => useRepl.setState({ variables }),
    onOutput: addOutput,
  });
  const run = runApart(request, {
    listener(event): void {
      if (event.kind === 'error') addOutput([{ kind: event.level === 'WARN' ? 'warning' : 'error', text: event.text }]);
    },
    debugger: line,
    ask: (question, asker) => askUser(question, { ...asker, stop: interrupt }),
    postXml: remoteAccess(false),
  });
  run.finished.then(({ problem = 'The console ended before it could run anything.' }) => {
    line.close();
    if (useRepl.getState().session?.run !== run) return;
    endSession();
    addOutput([{ kind: 'error', text: problem }]);
  });
  const session = { run, line, suite, files: project.files };
  useRepl.setState({ session });
  return session;
}
