/** What a task yields to wait for. */
export type Wait =
  | { readonly kind: 'breath' }
  | { readonly kind: 'sleep'; readonly milliseconds: number }
  | { readonly kind: 'promise'; readonly start: (signal: AbortSignal) => Promise<unknown> }
  | { readonly kind: 'load'; readonly load: () => Promise<unknown> };

/** Work that may have to wait. It yields only for that: a yield through deep `yield*` chains is slow. */
export type Task<Result> = Generator<Wait, Result, unknown>;

/** Waits for a promise. `signal` aborts when a timeout or Stop ends the wait early. */
export function* waitFor<Result>(start: (signal: AbortSignal) => Promise<Result>): Task<Result> {
  return (yield { kind: 'promise', start }) as Result;
}

/** Waits for a part of Robopad itself to arrive. Neither a timeout nor Stop cuts that short. */
export function* load<Result>(start: () => Promise<Result>): Task<Result> {
  return (yield { kind: 'load', load: start }) as Result;
}

export function* sleep(milliseconds: number): Task<void> {
  yield { kind: 'sleep', milliseconds };
}

/**
 * Thrown by synchronous code that needs something loaded first, before it has had any effect. Code that catches
 * errors to reword or ignore them must let it pass.
 */
export class NotReady extends Error {
  readonly load: () => Promise<unknown>;

  constructor(load: () => Promise<unknown>) {
    super('A part of Robopad that this step needs is not loaded yet.');
    this.load = load;
  }
}

/** Runs synchronous code, again after each `NotReady`. Everything that resolves variables is run through this. */
export function* whenReady<Result>(action: () => Result): Task<Result> {
  for (;;) {
    try {
      return action();
    } catch (error) {
      if (!(error instanceof NotReady)) throw error;
      yield* load(error.load);
    }
  }
}
