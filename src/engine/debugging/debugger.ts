import type { ResultEvent, ResultNode } from '../../results/events';
import { baseName } from '../../text/paths';
import type { Step } from '../model';
import { describeError } from '../running/describe-error';
import type { Outcome } from '../running/failure';
import type { Run, StepHooks } from '../running/run';
import { type Task, whenReady } from '../task';
import type { Variables } from '../variables/variables';
import { mayBeCaught } from './catching';
import { framesOf, type OpenStep, openStep } from './open-steps';
import type { PausableClock } from './pausable-clock';
import { PausedRun } from './paused-run';
import type { Breakpoint, DebugPort, DebugSettings, Motion, Pause, Steering } from './protocol';

type Cause = Omit<Pause, 'stack'>;

/** The parts of a block that have a line of their own. A round has that of its loop. */
const PARTS = new Set<ResultNode['type']>(['ITERATION', 'ELSE IF', 'ELSE', 'EXCEPT', 'FINALLY']);
const MAX_REMARK_LENGTH = 10_000;

/** Decides where a run pauses. `clock` has to be the run's own. */
export class Debugger implements StepHooks {
  private readonly paused: PausedRun;
  private readonly steps: OpenStep[] = [];
  private breakpoints = new Map<string, Breakpoint>();
  private pausesAtFailures = false;
  /** Tells whether a step that the user asked for ends at the line that the run has come to. */
  private hasArrived: (() => boolean) | undefined;
  /** A pause to make as soon as the run can wait. */
  private due: Cause | undefined;
  /** The line that was dealt with last. An inline IF and its keyword, or a loop and its first round, share one. */
  private latest: { readonly line: number | undefined; readonly variables: Variables } | undefined;
  private failuresShown = 0;

  constructor(
    private readonly run: Run,
    private readonly clock: PausableClock,
    private readonly port: DebugPort,
  ) {
    this.paused = new PausedRun(run, port);
    run.stepHooks = this;
  }

  steer(steering: Steering): void {
    if (steering.kind === 'settings') this.configure(steering);
    else if (steering.kind === 'pause') this.due = { reason: 'request' };
    else this.paused.interrupt();
  }

  /** Keeps what is run from the console out of the run's own log. */
  divert(event: ResultEvent): boolean {
    if (this.paused.isEvaluating) this.paused.show(event);
    return this.paused.isEvaluating;
  }

  *around(step: Step, start: () => Task<Outcome>): Task<Outcome> {
    if (!this.isWatching) return yield* start();
    const open = openStep(this.run, step);
    const { failuresShown } = this;
    this.steps.push(open);
    try {
      yield* this.arrive(open, step.type === 'FOR' || step.type === 'WHILE');
      const outcome = yield* start();
      if (failuresShown === this.failuresShown) yield* this.judge(outcome);
      // There may be no further step to make up for a breakpoint at.
      if (this.due?.reason === 'breakpoint') yield* this.pause(this.due);
      return outcome;
    } finally {
      this.steps.pop();
    }
  }

  *reach(node: ResultNode): Task<void> {
    const open = this.steps.at(-1);
    if (!open || !this.isWatching || !PARTS.has(node.type)) return;
    open.line = node.line;
    yield* this.arrive(open, false);
  }

  /** After Stop, the teardowns run undisturbed. */
  private get isWatching(): boolean {
    return !this.paused.isEvaluating && !this.run.stop.signal.aborted;
  }

  private configure({ breakpoints, pausesAtFailures }: DebugSettings): void {
    this.breakpoints = new Map(
      breakpoints.map((breakpoint) => [placeOf(breakpoint.source, breakpoint.line), breakpoint]),
    );
    this.pausesAtFailures = pausesAtFailures;
  }

  /** On the line of a loop, a condition or a message is for the rounds, which have the loop's variables. */
  private *arrive({ step, line, variables }: OpenStep, isBeforeLoop: boolean): Task<void> {
    if (this.latest?.variables === variables && this.latest.line === line) return;
    this.latest = undefined;
    let breakpoint = this.breakpoints.get(placeOf(step.source, line));
    if (isBeforeLoop && (breakpoint?.condition || breakpoint?.message)) breakpoint = undefined;
    const hit = breakpoint && (yield* this.hit(breakpoint));
    const cause = hit ?? this.due ?? (this.hasArrived?.() ? { reason: 'step' } : undefined);
    if (breakpoint || (cause && !isBeforeLoop)) this.latest = { line, variables };
    if (!cause || (yield* this.pause(cause)) || !hit) return;
    const place = `${baseName(step.source ?? '')}:${line}`;
    this.due ??= {
      ...hit,
      remark: `The breakpoint at ${place} was reached in a call from Python, which cannot pause.`,
    };
  }

  private *hit({ condition, message }: Breakpoint): Task<Cause | undefined> {
    const { scopes, log } = this.run;
    try {
      if (condition && !(yield* whenReady(() => scopes.current.evaluateCondition(condition)))) return undefined;
    } catch (error) {
      return { reason: 'breakpoint', remark: `The breakpoint's condition is invalid: ${describeError(error)}` };
    }
    if (!message) return { reason: 'breakpoint' };
    try {
      const text = yield* whenReady(() => scopes.current.replaceString(message));
      this.port.output({ kind: 'log point', text: log.mask.hide(text) });
    } catch (error) {
      this.port.output({ kind: 'error', text: log.mask.hide(`The log point failed: ${describeError(error)}`) });
    }
    return undefined;
  }

  private *judge(outcome: Outcome): Task<void> {
    if (outcome?.kind !== 'failure' || outcome.skip || !this.pausesAtFailures || !this.isWatching) return;
    if (mayBeCaught(this.run, this.steps.slice(0, -1), outcome)) return;
    if (yield* this.pause({ reason: 'failure', remark: outcome.message })) this.failuresShown++;
  }

  /** False when the run cannot wait here. */
  private *pause({ reason, remark }: Cause): Task<boolean> {
    const { run, clock } = this;
    const { log, nextBreath } = run;
    const frames = framesOf(this.steps);
    const stack = frames.map(({ owner, step, line }) => ({ name: log.mask.hide(owner), source: step.source, line }));
    const began = clock.now();
    const shownRemark = remark && log.mask.hide(remark, MAX_REMARK_LENGTH).trimEnd();
    const motion = yield* this.paused.hold({ reason, remark: shownRemark, stack }, frames);
    if (!motion) return false;
    clock.turnBackTo(began);
    log.latestTime = began;
    run.nextBreath = nextBreath;
    this.due = undefined;
    this.hasArrived = this.destinationOf(motion, frames);
    return true;
  }

  private destinationOf(motion: Motion, frames: readonly OpenStep[]): (() => boolean) | undefined {
    if (motion === 'continue') return undefined;
    if (motion === 'into') return () => true;
    const { run } = this;
    const { suite, test } = run;
    const scopes = frames.slice(motion === 'out' ? 1 : 0).map(({ variables }) => variables);
    return () => scopes.includes(run.scopes.current) || run.test !== test || run.suite !== suite;
  }
}

function placeOf(source: string | undefined, line: number | undefined): string {
  return `${line}:${source}`;
}
