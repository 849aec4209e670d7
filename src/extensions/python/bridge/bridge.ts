import { DataError } from '../../../engine/errors';
import { isTask, type KeywordResult } from '../../../engine/keywords/keyword';
import type { Task } from '../../../engine/task';
import type { Value } from '../../../values/value';
import { Codec } from './codec';
import { describeForPython, errorFrom, isRebuilt, type Raised } from './errors';
import { contentOf, Data } from './wire';

/** Something that Python calls with `host.call(name, ...)`. It may return a task. */
export type Service = (...args: Value[]) => KeywordResult;
export type Services = Readonly<Record<string, Service>>;

/** The one function of `robopad.connection` that the engine calls, given the one that Python calls. */
export type Connect = (receive: (message: string) => string) => (message: string) => string;

/** Overflowing the stack inside WebAssembly would end the interpreter, so calls may only nest this deep. */
const MAX_DEPTH = 60;

/** Calls between the engine and Python, in both directions and nested in each other. */
export class Bridge {
  readonly #codec = new Codec((operation, ...args) => this.#exchange(`objects.${operation}`, args)[0]);
  readonly #services = new Map<string, Service>();
  readonly #send: (message: string) => string;
  /** The errors that are on their way through Python's frames. */
  readonly #thrown = new Map<number, unknown>();
  #thrownCount = 0;
  #depth = 0;

  constructor(
    connect: Connect,
    private readonly finish: <Result>(task: Task<Result>) => Result,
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

  #exchange(operation: string, args: readonly Value[]): Value[] {
    if (this.#depth >= MAX_DEPTH) throw new DataError('Recursive execution stopped.');
    this.#depth++;
    try {
      return this.#readReply(this.#send(this.#codec.pack(operation, args)));
    } finally {
      if (--this.#depth === 0) this.#thrown.clear();
    }
  }

  #readReply(message: string): Value[] {
    const { subject, values } = this.#codec.unpack(message);
    if (subject === 'return') return values;
    const raised = contentOf<Raised>(values[0]);
    throw this.#thrown.get(raised.origin ?? -1) ?? errorFrom(raised);
  }

  #receive(message: string): string {
    try {
      const { subject, values } = this.#codec.unpack(message);
      const service = this.#services.get(subject);
      if (!service) throw new DataError(`Python asked for '${subject}', which is not available here.`);
      const result = service(...values);
      return this.#codec.pack('return', [(isTask(result) ? this.finish(result) : result) ?? null]);
    } catch (error) {
      const origin = isRebuilt(error) ? null : this.#thrownCount++;
      if (origin !== null) this.#thrown.set(origin, error);
      return this.#codec.pack('raise', [new Data({ origin, ...describeForPython(error) })]);
    }
  }
}
