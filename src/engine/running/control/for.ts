import type { IterationNode } from '../../../results/events';
import { PyTuple } from '../../../values/containers/tuple';
import type { Value } from '../../../values/value';
import type { TypeInfo } from '../../arguments/spec';
import { convert } from '../../conversion/convert';
import { checkedType, splitType } from '../../conversion/variable-type';
import type { ForLoop } from '../../model';
import { type Task, whenReady } from '../../task';
import { cutAssignedValue } from '../../variables/assignment';
import { Sequence } from '../continuation';
import type { Outcome } from '../failure';
import { nodeOf } from '../nodes';
import { closeRow, openRow, outcomeOf, syntaxError } from '../rows';
import type { Mode, Run } from '../run';
import { roundsOf } from './for-rounds';
import { runIteration, skipLoop } from './iteration';

interface LoopVariable {
  readonly written: string;
  readonly name: string;
  readonly type?: TypeInfo;
}

export function* runFor(run: Run, loop: ForLoop, mode: Mode): Task<Outcome> {
  openRow(run, loop, nodeOf(loop), mode !== 'skip');
  try {
    let rounds: Iterable<Value[]>;
    try {
      rounds = mode === 'skip' ? [] : yield* whenReady(() => resolveRounds(run, loop));
    } catch (error) {
      return yield* skipLoop(run, loop, error);
    }
    const sequence = new Sequence(run, mode === 'template');
    let variables: LoopVariable[] | undefined;
    let [count, skipped] = [0, 0];
    for (const values of rounds) {
      variables ??= loop.assign.map(parseVariable);
      const outcome = yield* runIteration(run, loop, assignRound(run, variables, values), mode);
      count++;
      if (outcome?.kind === 'failure' && outcome.skip) skipped++;
      if (!sequence.addRound(outcome)) break;
    }
    if (count === 0) return closeRow(run, yield* skipLoop(run, loop), false);
    if (mode === 'template' && count > 1) sequence.settleSkips(skipped === count);
    return closeRow(run, sequence.outcome, true);
  } catch (error) {
    return closeRow(run, outcomeOf(run, error), true);
  }
}

function resolveRounds(run: Run, loop: ForLoop): Iterable<Value[]> {
  if (loop.error !== undefined) throw syntaxError(loop.error);
  return run.options.dryRun ? [loop.assign.map(() => '')] : roundsOf(run, loop);
}

function parseVariable(written: string): LoopVariable {
  const { name, type } = splitType(written);
  return { written, name, type: type === undefined ? undefined : checkedType(type) };
}

/** A lone variable gets all the values of its round as a tuple. */
function assignRound(run: Run, variables: readonly LoopVariable[], round: Value[]): IterationNode['assign'] {
  const { scopes, languages, options, log } = run;
  const values = variables.length === 1 && round.length !== 1 ? [new PyTuple(round)] : round;
  return variables.slice(0, values.length).map(({ written, name, type }, index) => {
    let value = values[index] ?? null;
    if (type && !options.dryRun) value = convert(value, type, { name: written, kind: 'FOR loop variable', languages });
    scopes.current.set(name, value);
    return [written, cutAssignedValue(value, options.maxAssignLength, log.mask)];
  });
}
