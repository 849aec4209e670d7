import type { IfBlock, IfBranch } from '../../model';
import { type Task, whenReady } from '../../task';
import { prefixed } from '../describe-error';
import type { Outcome } from '../failure';
import { nodeOf } from '../nodes';
import { inRow, syntaxError } from '../rows';
import type { Mode, Run } from '../run';
import { skipAndFail } from './statements';

export function runIf(run: Run, block: IfBlock, mode: Mode): Task<Outcome> {
  const checksAll = run.options.dryRun && block.error === undefined;
  const branches = checksAll ? checkBranches(run, block, mode) : runBranches(run, block, mode);
  return inRow(run, block, mode !== 'skip', branches);
}

function* runBranches(run: Run, block: IfBlock, mode: Mode): Task<Outcome> {
  let searching = mode !== 'skip';
  let outcome: Outcome;
  for (const branch of block.branches) {
    let taken = false;
    try {
      if (searching && block.error !== undefined) throw syntaxError(block.error);
      if (searching && run.stepHooks) yield* run.stepHooks.reach(nodeOf(branch));
      taken = searching && (yield* whenReady(() => holds(run, branch)));
    } catch (error) {
      outcome = yield* inRow(run, branch, false, skipAndFail(run, branch.body, error));
      searching = false;
      continue;
    }
    const branchOutcome = yield* inRow(run, branch, taken, run.runBody(branch.body, taken ? mode : 'skip'));
    outcome ??= branchOutcome;
    searching &&= !taken;
  }
  return outcome;
}

function holds(run: Run, { type, condition }: IfBranch): boolean {
  try {
    return condition === undefined || run.scopes.current.evaluateCondition(condition);
  } catch (error) {
    throw prefixed(`Invalid ${type} condition`, error);
  }
}

/** A dry run enters every branch, except those of a block that it is already inside of. */
function* checkBranches(run: Run, block: IfBlock, mode: Mode): Task<Outcome> {
  const recursive = run.dryRunBlocks.has(block);
  const bodyMode = mode === 'skip' ? 'run' : mode;
  let outcome: Outcome;
  run.dryRunBlocks.add(block);
  try {
    for (const branch of block.branches) {
      const body = run.runBody(recursive ? [] : branch.body, bodyMode);
      outcome = (yield* inRow(run, branch, !recursive, body)) ?? outcome;
    }
  } finally {
    if (!recursive) run.dryRunBlocks.delete(block);
  }
  return outcome;
}
