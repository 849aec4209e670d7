import { formatDuration, parseDuration } from '../../../text/durations';
import { normalizeText } from '../../../text/normalize';
import { DataError } from '../../errors';
import type { WhileLoop } from '../../model';
import { type Task, whenReady } from '../../task';
import type { Variables } from '../../variables/variables';
import { Sequence } from '../continuation';
import { describeError, explainingErrors, prefixed } from '../describe-error';
import type { Outcome } from '../failure';
import { inRow, makeFailure, syntaxError } from '../rows';
import type { Mode, Run } from '../run';
import { resolveChoice } from './choice';
import { runIteration, skipLoop } from './iteration';

const DEFAULT_ROUNDS = 10_000;

interface Bound {
  readonly rounds: number;
  readonly seconds: number;
}

interface Limit extends Bound {
  readonly passes: boolean;
  readonly message: string;
}

export function* runWhile(run: Run, loop: WhileLoop, mode: Mode): Task<Outcome> {
  let limit: Limit | undefined;
  let error: unknown;
  try {
    if (mode !== 'skip' && loop.error !== undefined) throw syntaxError(loop.error);
    if (mode !== 'skip' && !run.options.dryRun) {
      const resolved = yield* whenReady(() => resolveLimit(loop, run.scopes.current));
      if (yield* whenReady(() => holds(run, loop))) limit = resolved;
    }
  } catch (cause) {
    error = cause;
  }
  const work = limit ? runRounds(run, loop, limit, mode) : skipLoop(run, loop, error);
  return yield* inRow(run, loop, limit !== undefined, work);
}

function* runRounds(run: Run, loop: WhileLoop, limit: Limit, mode: Mode): Task<Outcome> {
  const sequence = new Sequence(run, mode === 'template');
  const deadline = run.log.latestTime + limit.seconds * 1000;
  let rounds = 0;
  do {
    if (rounds++ >= limit.rounds || run.log.latestTime > deadline) {
      if (limit.passes) run.log.write('INFO', limit.message);
      else sequence.add(makeFailure(run, limit.message));
      break;
    }
    if (!sequence.addRound(yield* runIteration(run, loop, [], mode))) break;
  } while (yield* whenReady(() => holds(run, loop)));
  return sequence.outcome;
}

function holds(run: Run, { condition }: WhileLoop): boolean {
  try {
    return !condition || run.scopes.current.evaluateCondition(condition);
  } catch (error) {
    throw prefixed('Invalid WHILE loop condition', error);
  }
}

function resolveLimit({ limit, onLimit, onLimitMessage }: WhileLoop, variables: Variables): Limit {
  const bound = explainingErrors('Invalid WHILE loop limit', () =>
    parseBound(limit ? variables.replaceString(limit) : String(DEFAULT_ROUNDS)),
  );
  const action = explainingErrors("Invalid WHILE loop 'on_limit'", () =>
    resolveChoice(onLimit ?? 'FAIL', ['PASS', 'FAIL'], variables),
  );
  const extent = Number.isFinite(bound.seconds) ? formatDuration(bound.seconds) : `${bound.rounds} iterations`;
  const message =
    resolveMessage(onLimitMessage ?? '', variables) ||
    `WHILE loop was aborted because it did not finish within the limit of ${extent}. ` +
      "Use the 'limit' argument to increase or remove the limit if needed.";
  return { ...bound, passes: action === 'PASS', message };
}

function resolveMessage(cell: string, variables: Variables): string {
  try {
    return variables.replaceString(cell);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    // The unmatched quote is Robot Framework's.
    throw new DataError(`Invalid WHILE loop 'on_limit_message': '${describeError(error)}`);
  }
}

function parseBound(text: string): Bound {
  const unbounded = { rounds: Number.POSITIVE_INFINITY, seconds: Number.POSITIVE_INFINITY };
  const compact = normalizeText(text);
  if (compact === 'none') return unbounded;
  const count = /^([+-]?\d[\d_]*)(?:x|times)?$/.exec(compact)?.[1];
  if (count !== undefined) {
    const rounds = Number(count.replaceAll('_', ''));
    if (rounds <= 0) throw new DataError(`Iteration count must be a positive integer, got '${rounds}'.`);
    return { ...unbounded, rounds };
  }
  const seconds = parseDuration(text);
  if (seconds === undefined) throw new DataError(`Invalid time string '${text}'.`);
  return { ...unbounded, seconds };
}
