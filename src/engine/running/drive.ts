import type { Task, Wait } from '../task';
import { stopError } from './rows';
import type { Run } from './run';
import { timeoutError } from './timeouts';

/** Milliseconds of work between the pauses in which the host hears Stop and passes events on. */
export const BREATH_INTERVAL = 10;

export const BREATH: Wait = { kind: 'breath' };

export function isBreathDue(run: Run): boolean {
  return run.log.latestTime >= run.nextBreath;
}

/**
 * Runs a task to its end, waiting on its behalf. A wait that fails is thrown into the task. A task that has
 * been started comes with the wait that it is at.
 */
export async function drive<Result>(run: Run, task: Task<Result>, waiting?: Wait): Promise<Result> {
  let resume = (): IteratorResult<Wait, Result> => (waiting ? { value: waiting } : task.next());
  if (!waiting) run.nextBreath = run.host.clock.now() + BREATH_INTERVAL;
  for (;;) {
    const step = resume();
    if (step.done) return step.value;
    try {
      const value = await perform(run, step.value);
      resume = () => task.next(value);
    } catch (error) {
      resume = () => task.throw(error);
    }
    // A promise may settle without the event loop having had a turn.
    if (step.value.kind === 'breath' || step.value.kind === 'sleep')
      run.nextBreath = run.host.clock.now() + BREATH_INTERVAL;
  }
}

function perform(run: Run, wait: Wait): Promise<unknown> {
  switch (wait.kind) {
    case 'breath':
      return run.host.clock.breathe();
    case 'sleep': {
      const end = run.host.clock.now() + wait.milliseconds;
      return interruptibly(run, (signal) => sleepUntil(run, end, signal));
    }
    case 'promise':
      return interruptibly(run, wait.start);
    case 'load':
      return wait.load();
  }
}

/** Timers can fire early, and cannot be set further ahead than 32 bits of milliseconds. */
async function sleepUntil({ host: { clock } }: Run, end: number, signal: AbortSignal): Promise<void> {
  while (clock.now() < end && !signal.aborted) await clock.sleep(Math.min(end - clock.now(), 2 ** 30), signal);
}

/** A wait that begins after Stop belongs to a teardown, and is left to finish. */
async function interruptibly(run: Run, start: (signal: AbortSignal) => Promise<unknown>): Promise<unknown> {
  const over = new AbortController();
  const { signal } = over;
  const timeout = run.armedTimeout;
  const interruption = new Promise<never>((_, reject) => {
    run.stop.signal.addEventListener('abort', () => reject(stopError()), { signal });
    if (timeout) void sleepUntil(run, timeout.deadline, signal).then(() => reject(timeoutError(timeout)));
  });
  try {
    return await Promise.race([start(signal), interruption]);
  } finally {
    over.abort();
  }
}
