import { type Sandbox, startSandbox } from './sandbox';

/** Keeps one sandbox started, ahead of the run that needs it. */
export class WarmSandbox {
  private current: Promise<Sandbox> | undefined;

  /** After a failure to start, or a crash, the next call starts another. */
  get(): Promise<Sandbox> {
    if (this.current) return this.current;
    const starting = startSandbox();
    this.current = starting;
    const forget = (): void => {
      if (this.current === starting) this.current = undefined;
    };
    starting.then(({ destroyed }) => destroyed.addEventListener('abort', forget), forget);
    return starting;
  }

  /** Ends whatever runs in the sandbox, and starts a clean one. */
  replace(): void {
    this.current?.then(
      (sandbox) => sandbox.destroy(),
      () => undefined,
    );
    this.current = undefined;
    this.get();
  }
}
