/** How every step opens its row in the log, turns an exception into a failure, and closes the row. */
import type { ResultNode, Status } from '../../results/events';
import { splitHtmlMark } from '../../text/html';
import { PyError } from '../../values/errors';
import { DataError } from '../errors';
import type { StepData } from '../listeners/activity';
import type { Implementation } from '../listeners/implementation';
import type { Ending } from '../listeners/listeners';
import type { Task } from '../task';
import { noteTraceback } from './calls/explain';
import { describeChain, describeError } from './describe-error';
import { type Failure, failureIn, Interrupted, type Jump, KeywordFailure, type Outcome } from './failure';
import { cutLongMessage } from './long-messages';
import { nodeOf, type Structure } from './nodes';
import { inTeardown, type Run } from './run';

/**
 * Robot Framework stops recursion when Python's stack is nearly full. Depth is counted in the frames that each kind of
 * row takes there, which allows about 140 nested keywords.
 */
const MAX_DEPTH = 884;
const FRAMES: Partial<Record<ResultNode['type'], number>> = { KEYWORD: 6, SETUP: 6, TEARDOWN: 6, ITERATION: 3 };

function depthOf(node: ResultNode | undefined): number {
  return (node && FRAMES[node.type]) ?? 2;
}

/** Too deep a row is never opened: the error is for the row around it. */
export function openRow(run: Run, step: StepData, node: ResultNode, runs: boolean, keyword?: Implementation): void {
  if (run.depth >= MAX_DEPTH) throw new DataError('Recursive execution stopped.');
  run.depth += depthOf(node);
  run.log.open(node);
  if (run.test?.inTeardown) run.test.statusesAtOpen.push(run.test.status);
  run.listeners?.startStep(step, runs, keyword);
}

/** Gives the outcome back, unless a listener overrules it. `ran` tells a pass from NOT RUN, and `changed` replaces the node. */
export function closeRow(run: Run, outcome: Outcome, ran: boolean, changed?: ResultNode): Outcome {
  const status = outcome || ran ? statusOf(outcome) : 'NOT RUN';
  const message = outcome && 'message' in outcome ? outcome.message : '';
  const heard = run.listeners?.endStep({ status, message, node: changed });
  if (!heard) {
    finishRow(run, status, message, changed);
    return outcome;
  }
  finishRow(run, heard.status, heard.message, heard.node);
  return heard.status === status && heard.message === message ? outcome : overruled(outcome, heard);
}

function finishRow(run: Run, status: Status, message: string, changed: ResultNode | undefined): void {
  run.depth -= depthOf(run.log.path.at(-1));
  // So that `Run Keyword If Test Failed` sees a failure earlier in the same teardown, unless that was caught.
  if (run.test?.statusesAtOpen.pop() === 'PASS' && status !== 'NOT RUN') run.test.status = status;
  run.log.close(status, message, changed);
}

function overruled(outcome: Outcome, { status, message }: Ending): Outcome {
  if (status === 'FAIL' || status === 'SKIP') {
    return { ...failureIn(outcome), kind: 'failure', message, skip: status === 'SKIP', parts: undefined };
  }
  return !outcome || outcome.kind === 'failure' ? undefined : { ...outcome, earlier: undefined };
}

function statusOf(outcome: Outcome): Exclude<Status, 'NOT RUN'> {
  if (!failureIn(outcome)) return 'PASS';
  return outcome?.kind === 'failure' && outcome.skip ? 'SKIP' : 'FAIL';
}

/** Runs `work` as one row. */
export function inRow(run: Run, step: Structure, ran: boolean, work: Task<Outcome>): Task<Outcome> {
  return inRowAs(run, step, nodeOf(step), ran, work);
}

/** For a step whose row differs from one time to the next. */
export function* inRowAs(run: Run, step: StepData, node: ResultNode, ran: boolean, work: Task<Outcome>): Task<Outcome> {
  openRow(run, step, node, ran);
  let outcome: Outcome;
  try {
    if (run.stepHooks && ran) yield* run.stepHooks.reach(node);
    outcome = yield* work;
  } catch (error) {
    outcome = outcomeOf(run, error);
  }
  return closeRow(run, outcome, ran);
}

/** What an exception comes to. A new failure is logged in the innermost row. */
export function outcomeOf(run: Run, error: unknown): Failure | Jump {
  const outcome = unloggedOutcomeOf(run, error);
  if (error instanceof Interrupted || outcome.kind !== 'failure') return outcome;
  const { text, html } = splitHtmlMark(describeError(error));
  run.log.write(outcome.skip ? 'SKIP' : 'FAIL', text, { html });
  if (error instanceof KeywordFailure && error.traceback) {
    run.log.write('DEBUG', error.traceback);
    noteTraceback(run, error.traceback);
  }
  if (error instanceof PyError && (error.cause || error.traceback) && run.log.shows('DEBUG')) {
    run.log.write('DEBUG', describeChain(error));
  }
  if (run.test && (outcome.testTimeout || outcome.keywordTimeout)) run.test.timeoutOccurred = true;
  return outcome;
}

export function unloggedOutcomeOf(run: Run, error: unknown): Failure | Jump {
  if (error instanceof Interrupted) return error.outcome;
  const syntax = error instanceof DataError && error.syntax;
  return makeFailure(run, describeError(error), error instanceof KeywordFailure ? error.traits : { syntax });
}

export function makeFailure(run: Run, message: string, traits: Omit<Failure, 'kind' | 'message'> = {}): Failure {
  const maxLines = run.options.maxErrorLines ?? Number.POSITIVE_INFINITY;
  const whole = message.replaceAll('\r\n', '\n');
  // The suite itself may match the message against a secret, so it is masked this early only where a cut could split one.
  const fits = cutLongMessage(whole, maxLines) === whole;
  return { ...traits, kind: 'failure', message: fits ? whole : cutLongMessage(run.log.mask.hide(whole), maxLines) };
}

export function syntaxError(message: string): DataError {
  return new DataError(message, { syntax: true });
}

export function stopError(): KeywordFailure {
  return new KeywordFailure('Execution terminated by signal', { fatal: true });
}

/** Teardowns still run after Stop. */
export function failIfStopped(run: Run): void {
  if (run.stop.signal.aborted && !inTeardown(run)) throw stopError();
}
