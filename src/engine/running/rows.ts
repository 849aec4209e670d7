/** How every step opens its row in the log, turns an exception into a failure, and closes the row. */
import type { ResultNode, Status } from '../../results/events';
import { splitHtmlMark } from '../../text/html';
import { PyError } from '../../values/errors';
import { DataError } from '../errors';
import type { Task } from '../task';
import { describeChain, describeError } from './describe-error';
import { type Failure, failureIn, Interrupted, type Jump, KeywordFailure, type Outcome } from './failure';
import { cutLongMessage } from './long-messages';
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
export function openRow(run: Run, node: ResultNode): void {
  if (run.depth >= MAX_DEPTH) throw new DataError('Recursive execution stopped.');
  run.depth += depthOf(node);
  run.log.open(node);
  if (run.test?.inTeardown) run.test.statusesAtOpen.push(run.test.status);
}

/** Gives the outcome back. `ran` tells a pass from NOT RUN, and `changed` replaces the node. */
export function closeRow(run: Run, outcome: Outcome, ran: boolean, changed?: ResultNode): Outcome {
  run.depth -= depthOf(run.log.path.at(-1));
  // So that `Run Keyword If Test Failed` sees a failure earlier in the same teardown, unless that was caught.
  if (run.test?.statusesAtOpen.pop() === 'PASS' && (ran || outcome)) run.test.status = statusOf(outcome);
  if (!outcome) run.log.close(ran ? 'PASS' : 'NOT RUN', '', changed);
  else run.log.close(statusOf(outcome), 'message' in outcome ? outcome.message : '', changed);
  return outcome;
}

export function statusOf(outcome: Outcome): Exclude<Status, 'NOT RUN'> {
  if (!failureIn(outcome)) return 'PASS';
  return outcome?.kind === 'failure' && outcome.skip ? 'SKIP' : 'FAIL';
}

/** Runs `work` as one row. */
export function* inRow(run: Run, node: ResultNode, ran: boolean, work: Task<Outcome>): Task<Outcome> {
  openRow(run, node);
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
  if (error instanceof KeywordFailure && error.traceback) run.log.write('DEBUG', error.traceback);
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
