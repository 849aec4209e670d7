import type { Step } from '../model';
import type { Task } from '../task';
import { callStep } from './calls/call';
import { Sequence } from './continuation';
import { runFor } from './control/for';
import { runIf } from './control/if';
import { runGroup, runInvalid, runJump } from './control/statements';
import { runTry } from './control/try';
import { runVar } from './control/var';
import { runWhile } from './control/while';
import { BREATH, isBreathDue } from './drive';
import type { Outcome } from './failure';
import type { Mode, Run, StepHooks } from './run';

export function* runBody(run: Run, steps: readonly Step[], initialMode: Mode): Task<Outcome> {
  const templated = initialMode === 'template';
  let mode = initialMode;
  let sequence: Sequence | undefined;
  let skipped = 0;
  for (const step of steps) {
    if (isBreathDue(run)) yield BREATH;
    const outcome = yield* run.stepHooks ? runHooked(run, run.stepHooks, step, mode) : runStep(run, step, mode);
    if (!outcome) continue;
    sequence ??= new Sequence(run, templated);
    if (!sequence.add(outcome)) mode = 'skip';
    if (outcome.kind === 'failure' && outcome.skip) skipped++;
  }
  if (templated && steps.length > 1) sequence?.settleSkips(skipped === steps.length);
  return sequence?.outcome;
}

function runHooked(run: Run, hooks: StepHooks, step: Step, mode: Mode): Task<Outcome> {
  return mode === 'skip' ? runStep(run, step, mode) : hooks.around(step, () => runStep(run, step, mode));
}

function runStep(run: Run, step: Step, mode: Mode): Task<Outcome> {
  switch (step.type) {
    case 'KEYWORD':
      return callStep(run, step, mode !== 'skip');
    case 'FOR':
      return runFor(run, step, mode);
    case 'WHILE':
      return runWhile(run, step, mode);
    case 'IF/ELSE ROOT':
      return runIf(run, step, mode);
    case 'TRY/EXCEPT ROOT':
      return runTry(run, step, mode);
    case 'GROUP':
      return runGroup(run, step, mode);
    case 'VAR':
      return runVar(run, step, mode);
    case 'RETURN':
    case 'BREAK':
    case 'CONTINUE':
      return runJump(run, step, mode);
    case 'ERROR':
      return runInvalid(run, step, mode);
  }
}
