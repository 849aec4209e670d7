/** When execution goes on after a failure, and how the failures on the way add up. */
import { hasTag } from '../../text/tags';
import { type Failure, failureIn, jointMessage, jointTraits, type Outcome, partsOf } from './failure';
import { makeFailure } from './rows';
import { inTeardown, type Run } from './run';

export function canContinue(run: Run, failure: Failure, templated = false): boolean {
  if (run.options.dryRun) return true;
  if (failure.syntax || failure.fatal || failure.testTimeout) return false;
  if (templated) return taggedPolicy(run) ?? true;
  if (failure.skip || failure.keywordTimeout) return false;
  return failure.continuable === true || (taggedPolicy(run) ?? inTeardown(run));
}

/** The nearest keyword or test with a say decides. Beyond the innermost, only the recursive tags have one. */
function taggedPolicy(run: Run): boolean | undefined {
  const tagSets = [...(run.test ? [run.test] : []), ...run.keywords].map(({ tags }) => tags).reverse();
  for (const [distance, tags] of tagSets.entries()) {
    for (const prefix of distance === 0 ? ['robot:', 'robot:recursive-'] : ['robot:recursive-']) {
      if (hasTag(tags, `${prefix}stop-on-failure`)) return false;
      if (hasTag(tags, `${prefix}continue-on-failure`)) return true;
    }
  }
  return undefined;
}

/** The outcomes of steps or rounds that run one after another. */
export class Sequence {
  private readonly run: Run;
  private readonly templated: boolean;
  private failures: Failure[] = [];
  private jump: Exclude<Outcome, Failure>;

  constructor(run: Run, templated = false) {
    this.run = run;
    this.templated = templated;
  }

  /** Tells whether to go on. */
  add(outcome: Outcome): boolean {
    if (!outcome) return true;
    this.remember(failureIn(outcome));
    if (outcome.kind === 'failure') return canContinue(this.run, outcome, this.templated);
    this.jump = outcome;
    return false;
  }

  /** As `add`, for a round of a loop, where BREAK and CONTINUE end. */
  addRound(outcome: Outcome): boolean {
    if (outcome?.kind !== 'BREAK' && outcome?.kind !== 'CONTINUE') return this.add(outcome);
    this.remember(outcome.earlier);
    return outcome.kind === 'CONTINUE';
  }

  /** In a template, skipped rows count only when nothing else was run. */
  settleSkips(allSkipped: boolean): void {
    this.failures = allSkipped
      ? [makeFailure(this.run, 'All iterations skipped.', { skip: true })]
      : this.failures.filter((failure) => !failure.skip);
  }

  get outcome(): Outcome {
    const { failures, jump } = this;
    if (failures.length === 0) return jump;
    const failure =
      failures.length < 2
        ? failures[0] && { ...failures[0], returned: undefined }
        : makeFailure(this.run, jointMessage(failures), { ...jointTraits(failures), parts: failures });
    return jump ? { ...jump, earlier: failure } : failure;
  }

  private remember(failure: Failure | undefined): void {
    for (const part of partsOf(failure)) this.failures.push(part);
  }
}
