/** Calling a keyword: finding it, its row in the log, and assigning what it returns. */
import type { KeywordNode } from '../../../results/events';
import { hasTag } from '../../../text/tags';
import { prettyRepr } from '../../../values/robot-view';
import type { Value } from '../../../values/value';
import { DataError } from '../../errors';
import { describeMissingKeyword } from '../../keywords/not-found';
import { withImplementation } from '../../listeners/implementation';
import type { KeywordCall } from '../../model';
import { type Task, whenReady } from '../../task';
import { assignReturnValue } from '../../variables/assignment';
import { canContinue } from '../continuation';
import { logAssignment } from '../control/var';
import { describeError } from '../describe-error';
import type { Outcome } from '../failure';
import { closeRow, makeFailure, openRow, outcomeOf, syntaxError, unloggedOutcomeOf } from '../rows';
import { type Activation, callerIn, type Run } from '../run';
import { checkLibraryKeyword, runLibraryKeyword } from './library-keyword';
import { type Call, type PreparedCall, planOf, prepareCall } from './prepare';
import { runUserKeyword } from './user-keyword';

export function callStep(run: Run, step: KeywordCall, runs: boolean): Task<Outcome> {
  const runsOnce = run.log.path.at(-1)?.type === 'TEST';
  let prepared = runsOnce ? undefined : run.preparedCalls.get(step);
  if (prepared?.scope !== run.suite.namespace.scope) {
    prepared = prepareCall(run, step, 'KEYWORD');
    if (prepared.reusable && !runsOnce) run.preparedCalls.set(step, prepared);
  } else if (prepared.plan === undefined) prepared.plan = planOf(run, prepared);
  return activate(run, newActivation(prepared), runs);
}

/** A setup or a teardown, whose name may come from a variable. */
export function callFixture(run: Run, call: KeywordCall, type: 'SETUP' | 'TEARDOWN'): Task<Outcome> {
  return run.stepHooks?.around(call, () => resolveAndCall(run, call, type)) ?? resolveAndCall(run, call, type);
}

function* resolveAndCall(run: Run, call: KeywordCall, type: 'SETUP' | 'TEARDOWN'): Task<Outcome> {
  let name: string;
  try {
    name = yield* whenReady(() => run.scopes.current.replaceString(call.name));
  } catch (error) {
    return run.options.dryRun ? undefined : makeFailure(run, describeError(error));
  }
  if (name === '' || name.toUpperCase() === 'NONE') return undefined;
  const chosen = chooseName(run, call.name, name);
  const { outcome } = yield* callByName(run, chosen === call.name ? call : { ...call, name: chosen }, type);
  return outcome;
}

export function* callByName(run: Run, call: Call, type: KeywordNode['type']): Task<{ outcome: Outcome; value: Value }> {
  const activation = newActivation(prepareCall(run, call, type));
  const outcome = yield* activate(run, activation, true);
  return { outcome, value: activation.returned };
}

/** Embedded arguments are matched against the name as written, where they can, so that they get values and not text. */
export function chooseName(run: Run, written: string, resolved: string): string {
  const embeds = (name: string): boolean => {
    const lookup = run.suite.namespace.find(name, callerIn(run));
    return lookup.kind === 'found' && lookup.keyword.embedded !== undefined;
  };
  return written.includes('{') && embeds(resolved) && embeds(written) ? written : resolved;
}

function newActivation(prepared: PreparedCall): Activation {
  return { prepared, node: prepared.node, returned: null, ran: false };
}

function* activate(run: Run, activation: Activation, runs: boolean): Task<Outcome> {
  const { call, node, warnings } = activation.prepared;
  const implementation = run.listeners?.implementationOf(activation.prepared);
  openRow(run, call, node, runs, implementation);
  if (implementation) activation.prepared = withImplementation(activation.prepared, implementation);
  if (hasTag(node.tags, 'robot:flatten')) run.log.flatten();
  for (const warning of warnings) run.log.write('WARN', warning);
  if (!runs && !run.options.dryRun) return closeRow(run, undefined, false);
  let outcome: Outcome;
  try {
    outcome = yield* execute(run, activation);
    if (needsAssigning(run, activation, outcome)) yield* whenReady(() => assign(run, activation));
  } catch (error) {
    outcome = outcomeOf(run, yield* assignAfterError(run, activation, error));
  }
  return closeRow(run, outcome, activation.ran, activation.node === node ? undefined : activation.node);
}

function execute(run: Run, activation: Activation): Task<Outcome> {
  const { lookup, scope, call, assignment } = activation.prepared;
  if (lookup.kind === 'missing') throw new DataError(describeMissingKeyword(scope, call.name));
  if (lookup.kind === 'ambiguous') throw new DataError(lookup.message);
  const { keyword, warning } = lookup;
  if (keyword.error !== undefined) throw new DataError(keyword.error);
  if (assignment.error !== undefined) throw syntaxError(assignment.error);
  if (warning !== undefined) run.log.write('WARN', warning);
  if (keyword.kind === 'user') return runUserKeyword(run, activation, keyword, callFixture);
  const checksOnly = run.options.dryRun && keyword.dryRun !== 'run';
  return (checksOnly ? checkLibraryKeyword : runLibraryKeyword)(run, activation, keyword);
}

/** Gives the error to log, which is the assignment's own if that fails too. */
function* assignAfterError(run: Run, activation: Activation, error: unknown): Task<unknown> {
  const outcome = unloggedOutcomeOf(run, error);
  activation.returned = (outcome.kind === 'failure' ? outcome.returned : undefined) ?? null;
  try {
    if (needsAssigning(run, activation, outcome)) yield* whenReady(() => assign(run, activation));
    return error;
  } catch (assignmentError) {
    return assignmentError;
  }
}

/** After a failure that execution continues from, the variables are set all the same. */
function needsAssigning(run: Run, { prepared }: Activation, outcome: Outcome): boolean {
  if (run.options.dryRun || (prepared.call.assign.length === 0 && !run.log.traces)) return false;
  return !outcome || (outcome.kind === 'failure' && prepared.lookup.kind === 'found' && canContinue(run, outcome));
}

function assign(run: Run, { prepared, returned }: Activation): void {
  if (run.log.traces) run.log.write('TRACE', `Return: ${prettyRepr(returned)}`);
  assignReturnValue(prepared.assignment, returned, run.scopes.current, (name, value) =>
    logAssignment(run, name, value),
  );
}
