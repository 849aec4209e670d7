import { DataError } from '../../engine/errors';
import type { TestPlace } from '../../engine/options/run-options';
import type { LearntLibrary } from '../../extensions/outline/learnt';
import { toPartRequest } from '../../project/running/part-request';
import type { RunRequest } from '../../project/running/protocol';
import { toRunRequest } from '../../project/running/run-request';
import { createConsole } from '../../results/console/console';
import { writeProblem } from '../../results/console/console-text';
import type { ResultStore } from '../../results/store/result-store';
import { currentProject, useProject } from '../files/project-store';
import { showPane } from '../layout/layout-store';
import { beginLiveResult, forgetResults } from '../outputs/shown-result';
import { askUser } from '../questions/question-store';
import { remoteAccess } from '../remote/remote-access';
import { fetchModuleSource } from '../sandbox/module-sources';
import { hasPythonFiles, loadPython } from '../sandbox/python-loading';
import { type DebuggerEnd, SandboxedRun } from '../sandbox/sandboxed-run';
import { WarmSandbox } from '../sandbox/warm-sandbox';
import { beginRecording } from '../time-travel/recordings';
import { blankRun, useLearnt, useRun } from './run-store';

const sandboxes = new WarmSandbox();

/** Starts the engine ahead of the first Run. It needs no project, so it need not wait for one to open. */
export function startEngine(): void {
  sandboxes.get();
}

/** Resolves when the engine has started, or failed to, and the run that was waiting for it has ended. */
export async function engineAtRest(): Promise<void> {
  await sandboxes.get().catch(() => undefined);
  await useRun.getState().active?.finished;
}

/** Readies the engine for the open project. Another project gets another worker, clean of the last one's code. */
export function prepareToRun(): void {
  startEngine();
  warmUpPython();
  useProject.subscribe(({ project, generation }, previous) => {
    const isAnother = generation !== previous.generation;
    if (isAnother) {
      useRun.getState().active?.abort('Another project was opened.');
      useRun.setState(blankRun());
      forgetResults();
      sandboxes.replace();
      useLearnt.setState({ libraries: [] });
    }
    if (isAnother || !hasPythonFiles(previous.project)) warmUpPython(project);
  });
}

/** A failure is left for the run that needs Python, which tries again and reports it. */
function warmUpPython(project = currentProject()): void {
  if (!hasPythonFiles(project)) return;
  const loading = sandboxes.get().then(loadPython);
  loading.catch(() => undefined);
}

/** Runs the project as it is now, in place of any run that is going on. See `toRunRequest` for `extraArguments`. */
export function runProject(extraArguments: readonly string[] = []): Promise<void> {
  return startRun(() => toRunRequest(currentProject(), extraArguments));
}

/** Runs one file, or one test of it. */
export function runPart(place: TestPlace): Promise<void> {
  return startRun(() => toPartRequest(currentProject(), place));
}

interface Manner {
  readonly debugger?: DebuggerEnd;
  /** It leaves the user's typing alone: it brings no pane to the front, and opens no dialog. */
  readonly isAutomatic?: boolean;
  /** Shows something of the result before the log and the rest of the page are drawn. */
  readonly preview?: (store: ResultStore) => Promise<void>;
}

/** The run is `useRun`'s active one as soon as this returns, unless its options are invalid. */
export async function startRun(request: () => RunRequest, manner: Manner = {}): Promise<void> {
  useRun.getState().active?.abort('Another run was started.');
  if (!manner.isAutomatic) showPane('results');
  try {
    await follow({ ...request(), records: true }, manner);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    useRun.setState({ ...blankRun(), problem: `The run options are invalid: ${error.message}` });
  }
}

/** Ends the run at once. Nobody asked for its result, so `reason` is only for the rows that it leaves open. */
export function cancelRun(reason: string): void {
  const { active } = useRun.getState();
  useRun.setState({ active: undefined, isStopping: false, loading: undefined });
  active?.abort(reason);
}

/** Gracefully the first time, and at once the second. */
export function stopRun(): void {
  const { active, isStopping } = useRun.getState();
  if (active === undefined) return;
  useRun.setState({ isStopping: true });
  if (isStopping) active.abort('The run was stopped at once, without its teardowns.');
  else active.stop();
}

/** Feeds the log, the console and the dialogs from one run. */
async function follow(request: RunRequest, manner: Manner): Promise<void> {
  const { debugger: debuggerEnd, isAutomatic = false, preview } = manner;
  const { options } = request;
  const state = blankRun();
  const { write } = state.transcript;
  const print = createConsole({ type: options.console, width: options.consoleWidth, markers: false }, write);
  const result = beginLiveResult(options);
  const run = new SandboxedRun(request, {
    sandboxes,
    listener(event): void {
      result.store.add(event);
      print(event);
    },
    onProgress: result.changed,
    record: beginRecording(result.store),
    debugger: debuggerEnd,
    ask: isAutomatic
      ? () => Promise.reject(new Error('Live mode opens no dialogs. Press Run to answer this one.'))
      : (question, asker) => askUser(question, { ...asker, stop: stopRun }),
    fetchPackage,
    loadPython,
    postXml: remoteAccess(isAutomatic),
  });
  useRun.setState({ ...state, active: run, isAutomatic, request });

  const { written, problem, libraries, modified } = await run.finished;
  if (preview && problem === undefined) await preview(modified ?? result.store);
  result.finish(problem, modified);
  // A run that was ended by force took its sandbox with it.
  warmUpPython();
  if (useRun.getState().active !== run) return;
  if (libraries) learn(libraries);
  if (problem !== undefined) {
    state.transcript.endLine();
    writeProblem(write, 'ERROR', problem);
  }
  useRun.setState({ active: undefined, isStopping: false, loading: undefined, written, problem });
}

/** A run of some of the suites says nothing of the other suites' libraries. */
function learn(libraries: readonly LearntLibrary[]): void {
  if (libraries.length === 0) return;
  const names = new Set(libraries.map(({ name }) => name));
  const others = useLearnt.getState().libraries.filter(({ name }) => !names.has(name));
  useLearnt.setState({ libraries: [...others, ...libraries] });
}

async function fetchPackage(name: string): Promise<string> {
  useRun.setState({ loading: name });
  try {
    return await fetchModuleSource(name);
  } finally {
    useRun.setState({ loading: undefined });
  }
}
