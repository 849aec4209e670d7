import { DataError } from '../../../engine/errors';
import type { Host } from '../../../engine/host';
import { isTask, type KeywordResult } from '../../../engine/keywords/keyword';
import { drive } from '../../../engine/running/drive';
import { driveNow } from '../../../engine/running/drive-now';
import type { Run } from '../../../engine/running/run';
import { load, type Task } from '../../../engine/task';
import type { Value } from '../../../values/value';
import type { Channel, Receive } from '../runtime/channel';
import { Codec } from './codec';
import { describeForPython, errorFrom, isRebuilt, type Raised } from './errors';
import { contentOf, Data } from './wire';

/** Something that Python calls with `host.call(name, ...)`. It may return a task. */
export type Service = (...args: Value[]) => KeywordResult;
export type Services = Readonly<Record<string, Service>>;

/** Overflowing the stack inside WebAssembly would end the interpreter, so calls may only nest this deep. */
const MAX_DEPTH = 60;

/** Calls between the engine and Python, in both directions and nested in each other. */
export class Bridge {
  readonly #codec = new Codec((operation, ...args) => this.#exchange(`objects.${operation}`, args)[0]);
  readonly #services = new Map<string, Service>();
  readonly #channel: Channel;
  /** For each call to Python that is going on, outermost first: whether it can be suspended. */
  readonly #calls: boolean[] = [];
  /** The errors that are on their way through Python's frames. */
  readonly #thrown = new Map<number, unknown>();
  #thrownCount = 0;

  constructor(
    open: (receive: Receive) => Channel,
    private readonly surroundings: { readonly host: Host; readonly run: Run | undefined },
  ) {
    this.#channel = open((message) => this.#receive(message));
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
    const { sendSuspendably } = this.#channel;
    if (!sendSuspendably || this.#calls.at(-1) === false) return this.call(operation, ...args);
    this.#begin(true);
    try {
      const message = this.#codec.pack(operation, args);
      const reply = yield* load(() => sendSuspendably(message));
      return this.#readReply(reply)[0] ?? null;
    } finally {
      this.#end();
    }
  }

  #exchange(operation: string, args: readonly Value[]): Value[] {
    this.#begin(false);
    try {
      return this.#readReply(this.#channel.send(this.#codec.pack(operation, args)));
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
