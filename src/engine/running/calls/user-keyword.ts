import { isListVariable } from '../../../syntax/variables';
import { hasTag } from '../../../text/tags';
import type { Value } from '../../../values/value';
import { setUserArguments } from '../../arguments/bind';
import { resolveEmbedded } from '../../arguments/embedded';
import { resolvePlainArguments } from '../../arguments/plain-arguments';
import { type ResolvedArguments, resolveArguments } from '../../arguments/resolve';
import { traceUserArguments } from '../../arguments/trace';
import { DataError } from '../../errors';
import type { WrittenKeyword } from '../../keywords/keyword';
import type { KeywordCall, UserKeyword } from '../../model';
import { type Task, whenReady } from '../../task';
import type { Variables } from '../../variables/variables';
import { canContinue } from '../continuation';
import { describeError } from '../describe-error';
import { failureIn, fixtureFailure, jointTraits, type Outcome, withContinuable } from '../failure';
import { makeFailure } from '../rows';
import { type Activation, inTeardown, type Run, type RunningKeyword } from '../run';
import { earliest, startTimeout, type Timeout, timeoutError } from '../timeouts';
import { noteArguments } from './explain';
import type { PreparedCall } from './prepare';

type CallFixture = (run: Run, call: KeywordCall, type: 'SETUP' | 'TEARDOWN') => Task<Outcome>;

export function* runUserKeyword(
  run: Run,
  activation: Activation,
  keyword: WrittenKeyword,
  callFixture: CallFixture,
): Task<Outcome> {
  const { definition } = keyword;
  const { prepared } = activation;
  if (definition.body.length === 0) throw new DataError('User keyword cannot be empty.');
  activation.ran = true;
  const args = yield* whenReady(() => resolve(run, prepared, keyword));
  const frame = { fullName: prepared.fullName, source: keyword.source, tags: prepared.node.tags, inTeardown: false };
  const outerTimeout = run.timeout;
  run.keywords.push(frame);
  run.scopes.startKeyword();
  try {
    if (!run.options.dryRun) yield* whenReady(() => bind(run, keyword, args));
    const timeout = definition.timeout ? yield* startOwnTimeout(run, activation, definition.timeout) : undefined;
    if (run.options.dryRun && hasTag(frame.tags, 'robot:no-dry-run')) return undefined;

    const setup = definition.setup && (yield* callFixture(run, definition.setup, 'SETUP'));
    const setupFailure = fixtureFailure(setup);
    const body = yield* run.runBody(definition.body, setupFailure ? 'skip' : 'run');
    let outcome = setupFailure ?? body;
    const returns = outcome?.kind === 'RETURN' ? outcome.values : [];
    if (outcome?.kind === 'RETURN') outcome = outcome.earlier;
    else if (outcome?.kind === 'PASS' && outcome.earlier) outcome = withContinuable(outcome.earlier, false);
    if (definition.teardown) outcome = yield* runTeardown(run, { definition, frame, timeout, callFixture }, outcome);

    if (outcome && (outcome.kind !== 'failure' || !canContinue(run, outcome)))
      return timeout ? leaving(run, outcome) : outcome;
    if (returns.length > 0) activation.returned = yield* whenReady(() => returnValue(returns, run.scopes.current));
    return outcome;
  } finally {
    run.timeout = outerTimeout;
    run.scopes.endKeyword();
    run.keywords.pop();
  }
}

interface Arguments extends ResolvedArguments {
  readonly embedded: readonly Value[] | undefined;
}

function resolve(run: Run, { call, subject, matchedName, plan }: PreparedCall, keyword: WrittenKeyword): Arguments {
  const { languages, options, scopes } = run;
  const { dryRun } = options;
  const variables = scopes.current;
  const { positional, named } = plan
    ? resolvePlainArguments(plan, variables)
    : resolveArguments(keyword.args, call.args, variables, {
        owner: subject,
        languages,
        dryRun,
      });
  const embedded = keyword.embedded && !dryRun ? resolveEmbedded(keyword.embedded, matchedName, variables) : undefined;
  return { positional, named, embedded };
}

function bind(run: Run, { args: spec, embedded }: WrittenKeyword, args: Arguments): void {
  const variables = run.scopes.current;
  embedded?.names.forEach((name, index) => {
    variables.setBare(name, args.embedded?.[index] ?? null);
  });
  setUserArguments(spec, args, variables);
  if (run.log.traces) run.log.write('TRACE', traceUserArguments(spec, variables, embedded?.names));
  if (run.explains) noteArguments(run, { ...args, positional: [...(args.embedded ?? []), ...args.positional] });
}

function* startOwnTimeout(run: Run, activation: Activation, cell: string): Task<Timeout | undefined> {
  const timeout = yield* whenReady(() => startTimeout('Keyword', cell, run.scopes.current, run));
  if (timeout) activation.node = { ...activation.node, timeout: timeout.text };
  run.timeout = earliest(run.timeout, timeout);
  return timeout;
}

interface Teardown {
  readonly definition: UserKeyword;
  readonly frame: RunningKeyword;
  readonly timeout: Timeout | undefined;
  readonly callFixture: CallFixture;
}

/** Timeouts do not interrupt a keyword's teardown, but the time that it takes counts. */
function* runTeardown(run: Run, { definition, frame, timeout, callFixture }: Teardown, before: Outcome): Task<Outcome> {
  const failure = before?.kind === 'failure' ? before : undefined;
  run.scopes.setKeyword('${KEYWORD_STATUS}', failure ? 'FAIL' : 'PASS');
  run.scopes.setKeyword('${KEYWORD_MESSAGE}', failure?.message ?? '');
  run.timeout = undefined;
  frame.inTeardown = true;
  let own = fixtureFailure(definition.teardown && (yield* callFixture(run, definition.teardown, 'TEARDOWN')));
  frame.inTeardown = false;
  if (!own && !failureIn(before) && timeout && run.host.clock.now() > timeout.deadline) {
    own = makeFailure(run, describeError(timeoutError(timeout)), { keywordTimeout: true });
  }
  if (!own) return before;
  const message = failure
    ? `${failure.message}\n\nAlso keyword teardown failed:\n${own.message}`
    : `Keyword teardown failed:\n${own.message}`;
  return makeFailure(run, message, jointTraits(failure ? [failure, own] : [own]));
}

/** A keyword's own timeout ends that keyword, but the teardown around it goes on. */
function leaving(run: Run, outcome: NonNullable<Outcome>): Outcome {
  if (outcome.kind !== 'failure' || !outcome.keywordTimeout || !inTeardown(run)) return outcome;
  return {
    ...outcome,
    keywordTimeout: false,
    parts: outcome.parts?.map((part) => ({ ...part, keywordTimeout: false })),
  };
}

function returnValue(cells: readonly Value[], variables: Variables): Value {
  try {
    const values = variables.replaceList(cells);
    const isList = values.length !== 1 || cells.some((cell) => typeof cell === 'string' && isListVariable(cell));
    return isList ? values : (values[0] ?? null);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    throw new DataError(`Replacing variables from keyword return value failed: ${error.message}`);
  }
}
