/** Whether a failure that has just arisen is still to meet something that may catch it. */
import type { ResultNode } from '../../results/events';
import { catches, isExceptable } from '../running/control/try';
import { type Failure, isCatchable } from '../running/failure';
import type { Run } from '../running/run';
import type { OpenStep } from './open-steps';

const CATCHING_KEYWORDS = new Set([
  'Run Keyword And Expect Error',
  'Run Keyword And Ignore Error',
  'Run Keyword And Return Status',
  'Run Keyword And Warn On Failure',
  'Wait Until Keyword Succeeds',
]);

/** `steps` are those around the one that failed. What a keyword lets through after all is judged again at its call. */
export function mayBeCaught(run: Run, steps: readonly OpenStep[], failure: Failure): boolean {
  if (isCatchable(failure) && run.log.path.some((node) => isCatchingKeyword(run, node))) return true;
  return isExceptable(failure) && steps.some((step) => hasMatchingExcept(run, step, failure.message));
}

/** Users' own libraries may do anything with the failure of a keyword that they run. */
function isCatchingKeyword({ suite }: Run, node: ResultNode): boolean {
  if (!('owner' in node)) return false;
  const library = suite.namespace.scope.libraries.find(({ name }) => name === node.owner);
  return library !== undefined && (library.standardName === undefined || CATCHING_KEYWORDS.has(node.name));
}

function hasMatchingExcept({ log }: Run, { step, rowCount, variables }: OpenStep, message: string): boolean {
  // The block has a row, and the branch that is running has the next.
  if (step.type !== 'TRY/EXCEPT ROOT' || log.path[rowCount + 1]?.type !== 'TRY') return false;
  try {
    return step.branches.some((branch) => branch.type === 'EXCEPT' && catches(branch, message, variables));
  } catch {
    // The block will fail on its own pattern.
    return true;
  }
}
