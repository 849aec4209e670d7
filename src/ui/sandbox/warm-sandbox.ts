import { type Sandbox, startSandbox } from './sandbox';

/** Keeps one sandbox started, ahead of the run that needs it. */
export class WarmSandbox {
  private current: Promise<Sandbox> | undefined;

  /** After a failure to start, the next call tries again. */
  get(): Promise<Sandbox> {
    if (this.current) return this.current;
    const starting = startSandbox();
    this.current = starting;
    starting.catch(() => {
      if (this.current === starting) this.current = undefined;
    });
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
