import { DataError } from '../../errors';
import type { Group, InvalidStatement, LoopControl, ReturnStatement, Step } from '../../model';
import { type Task, whenReady } from '../../task';
import type { Outcome } from '../failure';
import { nodeOf } from '../nodes';
import { closeRow, inRowAs, openRow, outcomeOf, syntaxError } from '../rows';
import type { Mode, Run } from '../run';

export function* runJump(run: Run, step: ReturnStatement | LoopControl, mode: Mode): Task<Outcome> {
  openRow(run, step, nodeOf(step), mode !== 'skip');
  if (mode === 'skip') return closeRow(run, undefined, false);
  if (step.error !== undefined) return closeRow(run, outcomeOf(run, syntaxError(step.error)), true);
  if (run.options.dryRun) return closeRow(run, undefined, true);
  return closeRow(run, step.type === 'RETURN' ? { kind: 'RETURN', values: step.values } : { kind: step.type }, true);
}

export function* runInvalid(run: Run, step: InvalidStatement, mode: Mode): Task<Outcome> {
  openRow(run, step, nodeOf(step), mode !== 'skip');
  return closeRow(run, mode === 'skip' ? undefined : outcomeOf(run, new DataError(step.error ?? '')), false);
}

export function* runGroup(run: Run, group: Group, mode: Mode): Task<Outcome> {
  let node = nodeOf(group);
  if (mode === 'skip') return yield* inRowAs(run, group, node, false, run.runBody(group.body, mode));
  try {
    if (group.error !== undefined) throw syntaxError(group.error);
    const ignoreErrors = run.options.dryRun;
    const name = yield* whenReady(() => run.scopes.current.replaceString(group.name, { ignoreErrors }));
    if (name !== group.name) node = { type: 'GROUP', name, source: group.source, line: group.line };
  } catch (error) {
    return yield* inRowAs(run, group, node, false, skipAndFail(run, group.body, error));
  }
  return yield* inRowAs(run, group, node, true, run.runBody(group.body, mode));
}

/** The work of a structure that cannot start: its body is logged as NOT RUN, and then it fails. */
export function* skipAndFail(run: Run, body: readonly Step[], error: unknown): Task<Outcome> {
  yield* run.runBody(body, 'skip');
  throw error;
}
