import type { Step } from '../model';
import type { Run } from '../running/run';
import type { Variables } from '../variables/variables';

/** A step that has begun and not ended. */
export interface OpenStep {
  readonly step: Step;
  /** In a block, that of the branch or the round that the run has come to. */
  line: number | undefined;
  /** The test, keyword or suite that it belongs to. */
  readonly owner: string;
  /** They also tell one call of a keyword from another. */
  readonly variables: Variables;
  /** How many user keywords were running, and how many rows were open, as it began. */
  readonly keywordCount: number;
  readonly rowCount: number;
}

export function openStep({ keywords, test, suite, scopes, log }: Run, step: Step): OpenStep {
  return {
    step,
    line: step.line,
    owner: keywords.at(-1)?.fullName ?? test?.name ?? suite.model.name,
    variables: scopes.current,
    keywordCount: keywords.length,
    rowCount: log.path.length,
  };
}

/** The step that each caller is at, innermost first. */
export function framesOf(steps: readonly OpenStep[]): OpenStep[] {
  return steps.filter(({ variables }, index) => steps[index + 1]?.variables !== variables).reverse();
}
