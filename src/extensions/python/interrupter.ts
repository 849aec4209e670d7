import { stopError } from '../../engine/running/rows';
import { inTeardown, type Run } from '../../engine/running/run';
import { timeoutError } from '../../engine/running/timeouts';

const SIGINT = 2;
/** CPython looks at the buffer every few microseconds, which is too often to read the clock. */
const LOOKS_PER_CHECK = 16;
/** Milliseconds that code which has caught an interruption gets for cleaning up, before it is interrupted again. */
const GRACE = 5000;
/** Milliseconds between the times that busy code lets the host pass events on and look for Stop. */
const BREATH_INTERVAL = 50;

/**
 * Interrupts busy Python code. Pyodide expects a buffer that another thread writes a signal to. This one is not shared:
 * reading it runs a getter, which looks at the clock.
 */
export class Interrupter {
  readonly buffer: Int32Array;
  #looks = 0;
  #quietUntil = 0;
  #nextBreath = 0;

  constructor(private readonly surroundings: { readonly run: Run | undefined }) {
    const get = (): number => (++this.#looks % LOOKS_PER_CHECK === 0 && this.#reason() ? SIGINT : 0);
    this.buffer = Object.defineProperty({} as Int32Array, 0, { get, set: () => undefined });
  }

  /** To be called as users' code starts. */
  arm(): void {
    this.#quietUntil = 0;
    this.#nextBreath = (this.surroundings.run?.log.latestTime ?? 0) + BREATH_INTERVAL;
  }

  /** Python's signal handler calls this, to get the exception to raise. */
  deliver(): void {
    const reason = this.#reason();
    if (!reason) return;
    this.#quietUntil = (this.surroundings.run?.host.clock.now() ?? 0) + GRACE;
    throw reason();
  }

  #reason(): (() => Error) | undefined {
    const { run } = this.surroundings;
    if (!run) return undefined;
    const { clock } = run.host;
    const now = clock.now();
    if (now >= this.#nextBreath) {
      this.#nextBreath = now + BREATH_INTERVAL;
      clock.block(0);
    }
    if (now < this.#quietUntil) return undefined;
    const timeout = run.armedTimeout;
    if (timeout && now >= timeout.deadline) return () => timeoutError(timeout);
    const inKeyword = run.log.path.at(-1)?.type === 'KEYWORD' || run.log.path.at(-1)?.type === 'SETUP';
    return run.stop.signal.aborted && inKeyword && !inTeardown(run) ? stopError : undefined;
  }
}
