import type { EventListener } from '../../results/events';
import type { RunRequest } from '../execute';
import type { Clock } from '../host';
import { consoleSuite } from './console-suite';
import { Debugger } from './debugger';
import { type PausableClock, pausableClock } from './pausable-clock';
import type { DebugPort, DebugSettings, Steering } from './protocol';
import type { RecordingBatch } from './recording/format';
import { Recorder } from './recording/recorder';

export interface InstrumentChoice {
  /** Records the variables for time travel. */
  readonly records?: boolean;
  /** With `console`, the one file that is given runs none of its tests, and waits for what is typed. */
  readonly debug?: DebugSettings | 'console';
}

export interface InstrumentPort extends DebugPort {
  record(batch: RecordingBatch): void;
}

/** The debugger and the recorder of one run. Give the run `clock`, `listener` and `hooks`. */
export class Instruments {
  readonly clock: Clock;
  readonly listener: EventListener;
  readonly hooks: Pick<RunRequest, 'adaptSuite' | 'onStart'>;
  private debugger: Debugger | undefined;
  private recorder: Recorder | undefined;
  /** What was asked for before the run had started. */
  private readonly early: Steering[] = [];

  constructor(
    { records, debug }: InstrumentChoice,
    surroundings: { readonly clock: Clock; readonly listener: EventListener; readonly maxRecordedBytes?: number },
    port: InstrumentPort,
  ) {
    const { listener, maxRecordedBytes } = surroundings;
    const pausable: PausableClock | undefined = debug && pausableClock(surroundings.clock);
    if (debug) this.early.push(debug === 'console' ? { kind: 'pause' } : { kind: 'settings', ...debug });
    this.clock = pausable ?? surroundings.clock;
    this.listener = (event) => {
      if (this.debugger?.divert(event)) return;
      this.recorder?.hear(event);
      listener(event);
    };
    this.hooks = {
      adaptSuite: debug === 'console' ? consoleSuite : undefined,
      onStart: (run) => {
        if (records) this.recorder = new Recorder(run, port.record, maxRecordedBytes);
        if (pausable) this.debugger = new Debugger(run, pausable, port);
        for (const steering of this.early) this.debugger?.steer(steering);
      },
    };
  }

  steer(steering: Steering): void {
    if (this.debugger) this.debugger.steer(steering);
    else this.early.push(steering);
  }

  /** Sends what has been recorded so far. */
  flush(): void {
    this.recorder?.flush();
  }
}
