/** Calls listeners, so that whatever goes wrong in one is an execution error and no more. */
import { DataError } from '../errors';
import { describeError } from '../running/describe-error';
import { driveNow } from '../running/drive-now';
import type { Run } from '../running/run';
import type { Task } from '../task';
import type { Listener, Notice } from './listener';
import { methodFor } from './methods';

/** Listeners hear what they themselves log and run, and so can set themselves off without end. */
const MAX_NESTING = 12;

export class Announcer {
  private nesting = 0;
  /** Once the limit is reached, nothing is announced until the outermost call has returned. */
  private overflowed = false;
  /** A `message` method that fails must not hear of that. */
  private reporting = false;

  constructor(private readonly run: Run) {}

  *tell(listeners: readonly Listener[], notice: Notice, mayWait = true): Task<void> {
    for (const listener of listeners) {
      const method = methodFor(listener, notice);
      const muted = this.overflowed || (this.reporting && notice.kind === 'reported');
      if (method !== undefined && !muted) yield* this.call(listener, method, notice, mayWait);
    }
  }

  tellNow(listeners: readonly Listener[], notice: Notice): void {
    if (listeners.length > 0) driveNow(this.tell(listeners, notice, false), this.run.host.clock, this.run);
  }

  private *call(listener: Listener, method: string, notice: Notice, mayWait: boolean): Task<void> {
    const { run } = this;
    const { armedTimeout } = run;
    // A keyword's timeout must not end a listener halfway through a row.
    run.armedTimeout = undefined;
    try {
      this.overflowed = ++this.nesting > MAX_NESTING;
      if (this.overflowed) throw new DataError('Recursive execution stopped.');
      yield* listener.call(method, notice, mayWait);
    } catch (error) {
      const called = `Calling method '${listener.methods.get(method)}' of listener '${listener.name}'`;
      this.reporting = notice.kind === 'reported';
      run.log.report({ level: 'ERROR', text: `${called} failed: ${describeError(error)}` });
      this.reporting = false;
    } finally {
      run.armedTimeout = armedTimeout;
      if (--this.nesting === 0) this.overflowed = false;
    }
  }
}
