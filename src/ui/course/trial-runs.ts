/** Runs that checks need and nobody watches. They have a sandbox of their own, and leave the shown log alone. */
import type { TrialRunner } from '../../project/course/checks/grade';
import type { RunOutcome } from '../../project/course/checks/run-conditions';
import type { RunRequest } from '../../project/running/protocol';
import { ResultStore } from '../../results/store/result-store';
import { fetchModuleSource } from '../sandbox/module-sources';
import { loadPython } from '../sandbox/python-loading';
import { type Sandbox, startSandbox } from '../sandbox/sandbox';
import { type RunSurroundings, SandboxedRun } from '../sandbox/sandboxed-run';

const MAX_SECONDS = 30;
const LIMITS = { events: 1_000_000, megabytes: 50 };

/** Lends `use` a runner. Once `signal` aborts, its runs reject. */
export async function withTrialRuns<Result>(
  signal: AbortSignal,
  use: (run: TrialRunner) => Promise<Result>,
): Promise<Result> {
  let current: Promise<Sandbox> | undefined;
  const sandboxes = {
    get(): Promise<Sandbox> {
      current ??= startSandbox();
      return current;
    },
    // The next one starts only if there is another run.
    replace(): void {
      current?.then((sandbox) => sandbox.destroy(), console.error);
      current = undefined;
    },
  };
  try {
    return await use((request) => runUnseen(request, sandboxes, signal));
  } finally {
    sandboxes.replace();
  }
}

async function runUnseen(
  request: RunRequest,
  sandboxes: RunSurroundings['sandboxes'],
  signal: AbortSignal,
): Promise<RunOutcome> {
  signal.throwIfAborted();
  const store = new ResultStore();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const startClock = (): void => {
    timer = setTimeout(() => run.abort(`The check's run did not end in ${MAX_SECONDS} seconds.`), MAX_SECONDS * 1000);
  };
  const run = new SandboxedRun(request, {
    sandboxes,
    listener: store.add,
    ask: () => Promise.reject(new Error('Nobody can answer a dialog in a run that a check makes.')),
    fetchPackage: fetchModuleSource,
    // A slow download is not the learner's fault.
    async loadPython(sandbox): Promise<void> {
      clearTimeout(timer);
      await loadPython(sandbox).finally(startClock);
    },
    limits: LIMITS,
  });
  const cancel = (): void => run.abort('The check was cancelled.');
  startClock();
  signal.addEventListener('abort', cancel);
  const { problem } = await run.finished;
  clearTimeout(timer);
  signal.removeEventListener('abort', cancel);
  signal.throwIfAborted();
  return { store, problem };
}
