/** Running tasks for code that cannot return to the event loop, such as Python in the middle of a call. */
import { DataError } from '../errors';
import type { Clock } from '../host';
import type { Task, Wait } from '../task';
import { BREATH_INTERVAL } from './drive';
import { stopError } from './rows';
import type { Run } from './run';
import { timeoutError } from './timeouts';

/** Milliseconds between the looks for Stop during a blocking sleep. */
const SLICE = 50;

/** As `drive`, but it blocks for a sleep, and fails a wait that only the event loop could end. */
export function driveNow<Result>(task: Task<Result>, clock: Clock, run?: Run): Result {
  let step = task.next();
  while (!step.done) {
    let failure: { readonly error: unknown } | undefined;
    try {
      performNow(step.value, clock, run);
    } catch (error) {
      failure = { error };
    }
    step = failure ? task.throw(failure.error) : task.next();
  }
  return step.value;
}

function performNow(wait: Wait, clock: Clock, run: Run | undefined): void {
  if (wait.kind === 'promise' || wait.kind === 'load') {
    throw new DataError(
      'This step has to wait for a dialog, a command or a download, which it cannot do when Python code calls it. ' +
        'Call it from the suite instead.',
    );
  }
  blockFor(wait.kind === 'sleep' ? wait.milliseconds : 0, clock, run);
  if (run) run.nextBreath = clock.now() + BREATH_INTERVAL;
}

/** Sleeps without returning to the event loop. A timeout or Stop cuts it short by throwing. */
export function blockFor(milliseconds: number, clock: Clock, run?: Run): void {
  const end = clock.now() + milliseconds;
  const timeout = milliseconds > 0 ? run?.armedTimeout : undefined;
  // A sleep that begins after Stop belongs to a teardown.
  const stoppable = milliseconds > 0 && !run?.stop.signal.aborted;
  do {
    clock.block(Math.max(0, Math.min(Math.min(end, timeout?.deadline ?? end) - clock.now(), SLICE)));
    if (stoppable && run?.stop.signal.aborted) throw stopError();
    if (timeout && clock.now() >= timeout.deadline) throw timeoutError(timeout);
  } while (clock.now() < end);
}
