/** How every step opens its row in the log, turns an exception into a failure, and closes the row. */
import type { ResultNode, Status } from '../../results/events';
import { splitHtmlMark } from '../../text/html';
import { PyError } from '../../values/errors';
import { DataError } from '../errors';
import type { Task } from '../task';
import { type Failure, failureIn, Interrupted, type Jump, KeywordFailure, type Outcome } from './failure';
import { cutLongMessage } from './long-messages';
import { inTeardown, type Run } from './run';

/**
 * Robot Framework stops recursion when Python's stack is nearly full, which takes about 140 keywords, or three times
 * as many rows of control structures.
 */
const MAX_DEPTH = 860;
const KEYWORD_DEPTH = 6;
const STRUCTURE_DEPTH = 2;

const PLAIN_EXCEPTIONS = new Set(['AssertionError', 'Error', 'Exception', 'RuntimeError']);

function depthOf(node: ResultNode | undefined): number {
  return node && 'args' in node ? KEYWORD_DEPTH : STRUCTURE_DEPTH;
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
    outcome = yield* work;
  } catch (error) {
    outcome = outcomeOf(run, error);
  }
  return closeRow(run, outcome, ran);
}

/** Logs a new failure in the innermost row. */
export function outcomeOf(run: Run, error: unknown): Failure | Jump {
  if (error instanceof Interrupted) return error.outcome;
  const message = describeError(error);
  const traits =
    error instanceof KeywordFailure ? error.traits : { syntax: error instanceof DataError && error.syntax };
  const failure = makeFailure(run, message, traits);
  const { text, html } = splitHtmlMark(message);
  run.log.write(failure.skip ? 'SKIP' : 'FAIL', text, { html });
  if (run.test && (failure.testTimeout || failure.keywordTimeout)) run.test.timeoutOccurred = true;
  return failure;
}

export function makeFailure(run: Run, message: string, traits: Omit<Failure, 'kind' | 'message'> = {}): Failure {
  const maxLines = run.options.maxErrorLines ?? Number.POSITIVE_INFINITY;
  return { ...traits, kind: 'failure', message: cutLongMessage(message.replaceAll('\r\n', '\n'), maxLines) };
}

/** The message of a failure: the exception's name leads it unless the name says nothing. */
export function describeError(error: unknown): string {
  if (error instanceof DataError || error instanceof KeywordFailure) return error.message;
  if (!(error instanceof Error)) return String(error);
  const name = error instanceof PyError ? error.typeName : error.name;
  if (error.message === '') return name;
  if (PLAIN_EXCEPTIONS.has(name)) return error.message;
  const { text, html } = splitHtmlMark(error.message);
  return `${html ? '*HTML* ' : ''}${name}: ${text}`;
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
