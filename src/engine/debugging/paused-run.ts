import type { ResultEvent } from '../../results/events';
import { describeError } from '../running/describe-error';
import type { Run } from '../running/run';
import { load, type Task, whenReady } from '../task';
import { evaluateCell } from '../variables/evaluation';
import { runConsoleInput } from './console-input';
import { type Listing, listVariables } from './live-values';
import type { OpenStep } from './open-steps';
import type { CommandResult, DebugCommand, DebugPort, Motion, OutputLine, Pause } from './protocol';

const CONTINUE: DebugCommand = { kind: 'resume', motion: 'continue' };

/** Answers the user's commands for as long as a run is held. */
export class PausedRun {
  /** Set while the console runs something. */
  private typed: AbortController | undefined;
  private toggled: ReadonlySet<string> = new Set();

  constructor(
    private readonly run: Run,
    private readonly port: DebugPort,
  ) {}

  get isEvaluating(): boolean {
    return this.typed !== undefined;
  }

  interrupt(): void {
    this.typed?.abort();
  }

  /** Gives `undefined` at once for a step that Python code runs, which cannot wait. `frames` match `pause.stack`. */
  *hold(pause: Pause, frames: readonly OpenStep[]): Task<Motion | undefined> {
    let [frame] = frames;
    let result: CommandResult | undefined;
    while (frame) {
      const { variables } = frame;
      let listing: Listing | undefined;
      const command = yield* this.nextCommand(() => {
        listing = listVariables(variables.store, this.run.test !== undefined, this.toggled, this.run.log.mask);
        return this.port.exchange({ pause, variables: listing.rows, result });
      });
      if (command === undefined || command.kind === 'resume') return command?.motion;
      if (command.kind === 'view') {
        frame = frames[command.frame] ?? frame;
        this.toggled = new Set(command.toggled);
        result = undefined;
      } else {
        const source = frame.step.source ?? `${this.run.host.workingDirectory}/`;
        const work =
          command.kind === 'edit' ? this.edit(listing, command) : runConsoleInput(this.run, command.text, source);
        result = yield* this.inFrame(frame, work);
      }
    }
    return undefined;
  }

  /** What the console shows of an event that its own input has caused. */
  show(event: ResultEvent): void {
    const line = lineFor(event);
    if (line) this.port.output(line);
  }

  private *nextCommand(exchange: () => Promise<DebugCommand>): Task<DebugCommand | undefined> {
    const { signal } = this.run.stop;
    if (signal.aborted) return CONTINUE;
    const over = new AbortController();
    let isWaiting = false;
    try {
      return yield* load(() => {
        isWaiting = true;
        return new Promise<DebugCommand>((resolve, reject) => {
          signal.addEventListener('abort', () => resolve(CONTINUE), over);
          exchange().then(resolve, reject);
        });
      });
    } catch (error) {
      if (isWaiting) throw error;
      return undefined;
    } finally {
      over.abort();
    }
  }

  private *edit(
    listing: Listing | undefined,
    { id, expression }: { id: string; expression: string },
  ): Task<CommandResult> {
    const set = listing?.setters.get(id);
    if (!set) return { failure: 'This value cannot be changed.' };
    try {
      set(yield* whenReady(() => evaluateCell(expression, this.run.scopes.current)));
      return {};
    } catch (error) {
      return { failure: this.run.log.mask.hide(describeError(error).trimEnd()) };
    }
  }

  /** Runs `work` as a step of the frame would run, but with no timeout, and with no bearing on the test's verdict. */
  private *inFrame({ variables, keywordCount }: OpenStep, work: Task<CommandResult>): Task<CommandResult> {
    const { run } = this;
    const { stop, timeout, armedTimeout, test, log } = run;
    const { hasErrors } = log;
    const verdict = test && { status: test.status, timeoutOccurred: test.timeoutOccurred };
    const callees = run.keywords.splice(keywordCount);
    const typed = new AbortController();
    stop.signal.addEventListener('abort', () => typed.abort(), typed);
    this.typed = typed;
    Object.assign(run, { stop: typed, timeout: undefined, armedTimeout: undefined });
    run.scopes.revisit(variables);
    try {
      return yield* work;
    } finally {
      run.scopes.endKeyword();
      Object.assign(run, { stop, timeout, armedTimeout });
      if (test) Object.assign(test, verdict);
      log.hasErrors = hasErrors;
      run.keywords.push(...callees);
      typed.abort();
      this.typed = undefined;
    }
  }
}

/** A warning also comes as an execution error, and a failure as the result. */
function lineFor(event: ResultEvent): OutputLine | undefined {
  if (event.kind === 'console') return { kind: 'message', text: event.text.replace(/\n$/, '') };
  if (event.kind === 'error') return { kind: event.level === 'WARN' ? 'warning' : 'error', text: event.text };
  if (event.kind !== 'message' || !['TRACE', 'DEBUG', 'INFO'].includes(event.level)) return undefined;
  return { kind: event.html ? 'html' : 'message', text: event.text };
}
