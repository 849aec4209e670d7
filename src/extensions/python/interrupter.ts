import { BREATH } from '../../engine/running/drive';
import { stopError } from '../../engine/running/rows';
import type { Run } from '../../engine/running/run';
import { timeoutError } from '../../engine/running/timeouts';
import type { Task } from '../../engine/task';

const SIGINT = 2;
/** CPython looks at the buffer every few microseconds, which is too often to read the clock. */
const LOOKS_PER_CHECK = 16;
/** Milliseconds that code which has caught an interruption gets for cleaning up, before it is interrupted again. */
const GRACE = 5000;
/** Milliseconds between the times that busy code lets the host pass events on and look for Stop. */
const BREATH_INTERVAL = 20;

/**
 * Interrupts busy Python code. Pyodide expects a buffer that another thread writes a signal to. This one is not shared:
 * reading it runs a getter, which looks at the clock.
 */
export class Interrupter {
  readonly buffer: Int32Array;
  #looks = 0;
  #quietUntil = 0;
  #nextBreath = 0;
  #beganAfterStop = false;

  constructor(private readonly surroundings: { readonly run: Run | undefined }) {
    const get = (): number => (++this.#looks % LOOKS_PER_CHECK === 0 && this.#isDue() ? SIGINT : 0);
    this.buffer = Object.defineProperty({} as Int32Array, 0, { get, set: () => undefined });
  }

  /** To be called as users' code starts. */
  arm(): void {
    this.#quietUntil = 0;
    this.#beganAfterStop = this.surroundings.run?.stop.signal.aborted === true;
    this.#nextBreath = (this.surroundings.run?.log.latestTime ?? 0) + BREATH_INTERVAL;
  }

  /** Python's signal handler calls this, and raises what it throws. */
  *deliver(): Task<void> {
    const { run } = this.surroundings;
    if (!run) return;
    const { clock } = run.host;
    if (clock.now() >= this.#nextBreath) {
      yield BREATH;
      this.#nextBreath = clock.now() + BREATH_INTERVAL;
    }
    const reason = this.#reason(run, clock.now());
    if (!reason) return;
    this.#quietUntil = clock.now() + GRACE;
    throw reason();
  }

  #isDue(): boolean {
    const { run } = this.surroundings;
    if (!run) return false;
    const now = run.host.clock.now();
    return now >= this.#nextBreath || this.#reason(run, now) !== undefined;
  }

  #reason(run: Run, now: number): (() => Error) | undefined {
    if (now < this.#quietUntil) return undefined;
    const timeout = run.armedTimeout;
    if (timeout && now >= timeout.deadline) return () => timeoutError(timeout);
    // Teardowns and listeners still run after Stop.
    return run.stop.signal.aborted && !this.#beganAfterStop ? stopError : undefined;
  }
}
