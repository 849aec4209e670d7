type Handle = ReturnType<typeof setTimeout>;
type Start = (callback: (...args: unknown[]) => unknown, milliseconds?: number, ...args: unknown[]) => Handle;

/** The timers of users' code. They can be cancelled together, and an error in a callback does not end the process. */
export class Timers {
  /** How many have been started. */
  count = 0;
  /** Each with its place in that count. */
  private readonly pending = new Map<Handle, number>();

  constructor(private readonly report: (error: unknown) => void) {}

  /** What a module sees in place of the global functions. */
  readonly functions = {
    setTimeout: this.starter(false),
    setInterval: this.starter(true),
    clearTimeout: (handle: Handle): void => this.cancel(handle),
    clearInterval: (handle: Handle): void => this.cancel(handle),
  };

  /** Cancels those started since `count` was `first`. */
  cancelFrom(first: number): void {
    for (const [handle, number] of this.pending) if (number >= first) this.cancel(handle);
  }

  private cancel(handle: Handle): void {
    clearTimeout(handle);
    this.pending.delete(handle);
  }

  private starter(repeats: boolean): Start {
    return (callback, milliseconds, ...args) => {
      const handle = (repeats ? setInterval : setTimeout)(async () => {
        if (!repeats) this.pending.delete(handle);
        try {
          await callback(...args);
        } catch (error) {
          this.report(error);
        }
      }, milliseconds);
      this.pending.set(handle, this.count++);
      return handle;
    };
  }
}
