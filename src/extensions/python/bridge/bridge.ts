import { DataError } from '../../../engine/errors';
import type { Host } from '../../../engine/host';
import { isTask, type KeywordResult } from '../../../engine/keywords/keyword';
import { drive } from '../../../engine/running/drive';
import { driveNow } from '../../../engine/running/drive-now';
import type { Run } from '../../../engine/running/run';
import { load, type Task } from '../../../engine/task';
import type { Value } from '../../../values/value';
import { Codec } from './codec';
import { describeForPython, errorFrom, isRebuilt, type Raised } from './errors';
import { contentOf, Data } from './wire';

/** Something that Python calls with `host.call(name, ...)`. It may return a task. */
export type Service = (...args: Value[]) => KeywordResult;
export type Services = Readonly<Record<string, Service>>;

interface Send {
  (message: string): string;
  /** Lets Python be suspended on the way. */
  callPromising(message: string): Promise<string>;
}

/** Gives the one function of `robopad.connection` that the engine calls, for the one that Python calls. */
export type Connect = (receive: (message: string) => string | Promise<string>) => Send;

/** Overflowing the stack inside WebAssembly would end the interpreter, so calls may only nest this deep. */
const MAX_DEPTH = 60;

/** JavaScript Promise Integration, which not every platform has. */
const CAN_SUSPEND = 'Suspending' in WebAssembly;

/** Calls between the engine and Python, in both directions and nested in each other. */
export class Bridge {
  readonly #codec = new Codec((operation, ...args) => this.#exchange(`objects.${operation}`, args)[0]);
  readonly #services = new Map<string, Service>();
  readonly #send: Send;
  /** For each call to Python that is going on, outermost first: whether it can be suspended. */
  readonly #calls: boolean[] = [];
  /** The errors that are on their way through Python's frames. */
  readonly #thrown = new Map<number, unknown>();
  #thrownCount = 0;

  constructor(
    connect: Connect,
    private readonly surroundings: { readonly host: Host; readonly run: Run | undefined },
  ) {
    this.#send = connect((message) => this.#receive(message));
  }

  provide(services: Services): void {
    for (const [name, service] of Object.entries(services)) this.#services.set(name, service);
  }

  /** Calls `module.function` of the `robopad` package. An exception is thrown as a `PythonError`. */
  call(operation: string, ...args: Value[]): Value {
    return this.#exchange(operation, args)[0] ?? null;
  }

  /** As `call`, but Python is suspended, where that is possible, while a service waits. Otherwise it blocks. */
  *perform(operation: string, args: readonly Value[]): Task<Value> {
    if (!CAN_SUSPEND || this.#calls.at(-1) === false) return this.call(operation, ...args);
    this.#begin(true);
    try {
      const message = this.#codec.pack(operation, args);
      // The promise lets a call that is around this one be suspended first.
      const reply = yield* load(() => Promise.resolve(message).then((text) => this.#send.callPromising(text)));
      return this.#readReply(reply)[0] ?? null;
    } finally {
      this.#end();
    }
  }

  #exchange(operation: string, args: readonly Value[]): Value[] {
    this.#begin(false);
    try {
      return this.#readReply(this.#send(this.#codec.pack(operation, args)));
    } finally {
      this.#end();
    }
  }

  #begin(suspendable: boolean): void {
    if (this.#calls.length >= MAX_DEPTH) throw new DataError('Recursive execution stopped.');
    this.#calls.push(suspendable);
  }

  #end(): void {
    this.#calls.pop();
    if (this.#calls.length === 0) this.#thrown.clear();
  }

  #readReply(message: string): Value[] {
    const { subject, values } = this.#codec.unpack(message);
    if (subject === 'return') return values;
    const raised = contentOf<Raised>(values[0]);
    throw this.#thrown.get(raised.origin ?? -1) ?? errorFrom(raised);
  }

  #receive(message: string): string | Promise<string> {
    const { host, run } = this.surroundings;
    try {
      const { subject, values } = this.#codec.unpack(message);
      const service = this.#services.get(subject);
      if (!service) throw new DataError(`Python asked for '${subject}', which is not available here.`);
      const result = service(...values);
      if (!isTask(result)) return this.#return(result);
      if (!run || !this.#calls.at(-1)) return this.#return(driveNow(result, host.clock, run));
      const step = result.next();
      return step.done ? this.#return(step.value) : drive(run, result, step.value).then(this.#return, this.#raise);
    } catch (error) {
      return this.#raise(error);
    }
  }

  readonly #return = (value: Exclude<KeywordResult, Task<unknown>>): string =>
    this.#codec.pack('return', [value ?? null]);

  readonly #raise = (error: unknown): string => {
    const origin = isRebuilt(error) ? null : this.#thrownCount++;
    if (origin !== null) this.#thrown.set(origin, error);
    return this.#codec.pack('raise', [new Data({ origin, ...describeForPython(error) })]);
  };
}
