/** Runs users' functions, waits for those that are async, and runs the keywords that they ask for meanwhile. */
import type { KeywordContext } from '../../engine/keywords/context';
import { Interrupted, isCatchable, KeywordFailure } from '../../engine/running/failure';
import { failIfStopped } from '../../engine/running/rows';
import { load, type Task, waitFor } from '../../engine/task';
import type { Value } from '../../values/value';
import { describeThrown } from './errors';
import type { Timers } from './timers';
import { toScript } from './values';

type Settled = { readonly value: unknown } | { readonly error: unknown };

interface Request {
  readonly perform: () => Task<Value>;
  readonly answer: Answer;
  readonly resolve: (value: unknown) => void;
  readonly reject: (error: Error) => void;
}

interface Call {
  readonly requests: Request[];
  readonly mayRunKeywords: boolean;
  settled?: Settled;
  wake?: () => void;
}

/** A promise that knows whether anything waits for it, so that a forgotten `await` cannot hide a failure. */
class Answer extends Promise<unknown> {
  static override readonly [Symbol.species] = Promise;
  isAwaited = false;

  // biome-ignore lint/suspicious/noThenProperty: it is a promise, and `await` calls this.
  override then<Result, Fallback>(
    ...handlers: Parameters<typeof Promise.prototype.then<Result, Fallback>>
  ): Promise<Result | Fallback> {
    this.isAwaited = true;
    return super.then(...handlers);
  }
}

/** Node ends a process that waits for a promise and has no timer left. */
const KEEP_ALIVE_MILLISECONDS = 2 ** 30;

export class Calls {
  private readonly active: Call[] = [];
  /** Users' code gets plain errors. Letting one go on ends the keyword as the failure behind it would. */
  private readonly originals = new WeakMap<object, unknown>();

  constructor(
    private readonly context: KeywordContext,
    private readonly timers: Timers,
  ) {}

  /** Gives what `action` returns or resolves to, and throws what it throws. */
  *run(action: () => unknown, { mayRunKeywords = true } = {}): Task<unknown> {
    const call: Call = { requests: [], mayRunKeywords };
    const firstTimer = this.timers.count;
    this.active.push(call);
    try {
      start(call, action);
      const settled = yield* this.serve(call);
      if ('value' in settled) return settled.value;
      throw (settled.error instanceof Error && this.originals.get(settled.error)) || settled.error;
    } finally {
      this.active.pop();
      // A function cannot be killed, but one that a timeout or Stop left behind goes no further without its timers.
      if (!call.settled) this.timers.cancelFrom(firstTimer);
    }
  }

  /** Has the running keyword do something that only the engine's own task can. */
  request(perform: () => Task<Value>): Promise<unknown> {
    const call = this.active.at(-1);
    if (!call?.mayRunKeywords) throw new Error('runKeyword can be used only while a keyword is running.');
    let settlers: Pick<Request, 'resolve' | 'reject'> | undefined;
    const answer = new Answer((resolve, reject) => {
      settlers = { resolve, reject };
    });
    // A failure that nothing waits for is reported by `serve`, not by the host.
    Promise.prototype.then.call(answer, undefined, () => undefined);
    if (settlers) call.requests.push({ perform, answer, ...settlers });
    call.wake?.();
    return answer;
  }

  /** An error for users' code that stands for one of the engine's. */
  standIn(original: unknown): Error {
    const error = new Error(describeThrown(original));
    this.originals.set(error, original);
    return error;
  }

  private *serve(call: Call): Task<Settled> {
    const failures: { error: unknown; answer: Answer }[] = [];
    for (;;) {
      if (call.requests.length > 0) {
        for (const { perform, answer, resolve, reject } of call.requests.splice(0)) {
          try {
            resolve(toScript(yield* perform()));
          } catch (error) {
            failures.push({ error, answer });
            reject(this.standIn(error));
          }
        }
      } else if (call.settled) {
        return failures.find(({ error, answer }) => !answer.isAwaited || !mayBeCaught(error)) ?? call.settled;
      } else {
        yield* load(() => firstTurns(call));
        if (!isIdle(call)) continue;
        failIfStopped(this.context.run);
        yield* waitFor((signal) => nextEvent(call, signal));
      }
    }
  }
}

function start(call: Call, action: () => unknown): void {
  const settle = (settled: Settled): void => {
    call.settled = settled;
    call.wake?.();
  };
  try {
    const result = action();
    if (!isThenable(result)) settle({ value: result });
    else
      Promise.resolve(result).then(
        (value) => settle({ value }),
        (error: unknown) => settle({ error }),
      );
  } catch (error) {
    settle({ error });
  }
}

function isThenable(value: unknown): boolean {
  return typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function';
}

function isIdle({ settled, requests }: Call): boolean {
  return !settled && requests.length === 0;
}

/** Most async functions wait for nothing but promises, and a wait that can be interrupted costs far more than this. */
async function firstTurns(call: Call): Promise<void> {
  for (let turn = 0; turn < 20 && isIdle(call); turn++) await undefined;
}

function nextEvent(call: Call, signal: AbortSignal): Promise<void> {
  const keepAlive = setInterval(() => undefined, KEEP_ALIVE_MILLISECONDS);
  signal.addEventListener('abort', () => clearInterval(keepAlive));
  return new Promise((resolve) => {
    call.wake = resolve;
  });
}

/** As with `TRY`, a timeout, a skip or a fatal error ends the keyword even when its code catches it. */
function mayBeCaught(error: unknown): boolean {
  if (error instanceof Interrupted) return error.outcome.kind === 'failure' && isCatchable(error.outcome);
  return !(error instanceof KeywordFailure) || isCatchable({ kind: 'failure', message: '', ...error.traits });
}
