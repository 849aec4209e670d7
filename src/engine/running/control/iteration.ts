import type { IterationNode } from '../../../results/events';
import type { ForLoop, WhileLoop } from '../../model';
import type { Task } from '../../task';
import type { Outcome } from '../failure';
import { failIfStopped, inRowAs } from '../rows';
import type { Mode, Run } from '../run';

/** One round of a loop. Stop is checked here as well as in keywords, for a body may hold none. */
export function runIteration(
  run: Run,
  loop: ForLoop | WhileLoop,
  assign: IterationNode['assign'],
  mode: Mode,
): Task<Outcome> {
  if (mode !== 'skip') failIfStopped(run);
  const node: IterationNode = { type: 'ITERATION', source: loop.source, line: loop.line, assign };
  const round = run.listeners?.roundOf(loop, node) ?? loop;
  return inRowAs(run, round, node, mode !== 'skip', run.runBody(round.body, mode));
}

/** The work of a loop that has no rounds: one is logged as NOT RUN, to show the body. */
export function* skipLoop(run: Run, loop: ForLoop | WhileLoop, error?: unknown): Task<Outcome> {
  const assign = loop.type === 'FOR' ? loop.assign.map((name) => [name, ''] as const) : [];
  const outcome = yield* runIteration(run, loop, assign, 'skip');
  if (error !== undefined) throw error;
  return outcome;
}
