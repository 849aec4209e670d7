import { DataError } from '../../engine/errors';
import type { Host } from '../../engine/host';
import { pathFromEnvironment } from '../../engine/options/option-paths';
import { describeError } from '../../engine/running/describe-error';
import type { RunLog } from '../../engine/running/log';
import type { Run } from '../../engine/running/run';
import { load, NotReady, type Task } from '../../engine/task';
import { isStandardModule } from '../../expressions/coverage';
import { findWheels, hasOwnModule, isPureWheel } from './module-path';
import type * as Parts from './parts';
import type { Python, Surroundings } from './python';
import type { StartPython } from './runtime/image';

/** A running interpreter, with the code that only it needs. */
export type StartedPython = Python & ReturnType<typeof Parts.createParts>;

export interface SessionSetup {
  readonly host: Host;
  /** The directories of `--pythonpath`. */
  readonly searchPath: readonly string[];
  readonly startPython: StartPython;
  readonly print: Surroundings['print'];
}

/** One run's Python, which starts when it is first needed. Until then, none of its code is loaded. */
export class PythonSession implements Surroundings {
  readonly host: Host;
  readonly print: Surroundings['print'];
  run: Run | undefined;
  log: RunLog | undefined;
  #started: StartedPython | undefined;
  #starting: Promise<StartedPython> | undefined;

  constructor(private readonly setup: SessionSetup) {
    this.host = setup.host;
    this.print = setup.print;
  }

  get started(): StartedPython | undefined {
    return this.#started;
  }

  start(): Promise<StartedPython> {
    this.#starting ??= this.#start();
    return this.#starting;
  }

  *ready(): Task<StartedPython> {
    return this.#started ?? (yield* load(() => this.start()));
  }

  /** For synchronous code: throws `NotReady` until it has started. */
  now(): StartedPython {
    if (this.#started) return this.#started;
    throw new NotReady(() => this.start());
  }

  modulePath(): string[] {
    const directories = [...this.setup.searchPath, ...pathFromEnvironment(this.host)];
    return [...directories, ...findWheels(directories, this.host).filter(isPureWheel)];
  }

  /** Whether the project may have this top-level module, as far as can be told without starting Python. */
  hasOwnModule(name: string): boolean {
    return hasOwnModule(name, this.modulePath(), this.host.files);
  }

  mayImport(name: string): boolean {
    return this.#started !== undefined || name === 'robot' || isStandardModule(name) || this.hasOwnModule(name);
  }

  async #start(): Promise<StartedPython> {
    const began = this.host.clock.now();
    const { startPython, createParts } = await import('./parts');
    const python = await startPython(this.setup.startPython, this).catch((error: unknown) => {
      throw new DataError(`Python could not be started: ${describeError(error)}`);
    });
    if (this.run) this.run.excusedTime = this.host.clock.now() - began;
    this.#started = { ...python, ...createParts(python, this) };
    return this.#started;
  }
}
