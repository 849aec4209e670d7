import { matchesGlob } from '../../../text/glob';
import { listItems } from '../../../text/wording';
import { compilePattern } from '../../../values/regex/pattern';
import { DataError } from '../../errors';
import type { TryBlock, TryBranch } from '../../model';
import { type Task, whenReady } from '../../task';
import type { Variables } from '../../variables/variables';
import type { Failure, Outcome } from '../failure';
import { nodeOf } from '../nodes';
import { closeRow, inRow, openRow, outcomeOf, syntaxError } from '../rows';
import type { Mode, Run } from '../run';
import { skipAndFail } from './statements';

type MessageMatcher = (message: string, pattern: string) => boolean;

export const MESSAGE_MATCHERS = {
  GLOB: matchesGlob,
  REGEXP: (message, pattern) => compilePattern(pattern).fullmatch(message) !== null,
  START: (message, pattern) => message.startsWith(pattern),
  LITERAL: (message, pattern) => message === pattern,
} as const satisfies Record<string, MessageMatcher>;

export function runTry(run: Run, block: TryBlock, mode: Mode): Task<Outcome> {
  const { error } = block;
  const work = error === undefined || mode === 'skip' ? runBranches(run, block, mode) : reject(run, block, error);
  return inRow(run, block, mode !== 'skip', work);
}

function* runBranches(run: Run, { branches }: TryBlock, mode: Mode): Task<Outcome> {
  let outcome: Outcome;
  /** Whether an EXCEPT or the ELSE may still be taken. */
  let open = mode !== 'skip';
  for (const branch of branches) {
    if (branch.type === 'TRY' || branch.type === 'FINALLY') {
      outcome = (yield* runBranch(run, branch, mode)) ?? outcome;
    } else if (open && branch.type === 'ELSE' && !outcome) {
      outcome = yield* runBranch(run, branch, mode);
    } else if (open && branch.type === 'EXCEPT' && outcome?.kind === 'failure' && isExceptable(outcome)) {
      const handled: Handled | undefined = yield* tryExcept(run, branch, outcome, mode);
      if (handled) outcome = handled.outcome;
      open = !handled;
    } else {
      yield* runBranch(run, branch, 'skip');
    }
  }
  return outcome;
}

export function isExceptable({ skip, syntax, fatal }: Failure): boolean {
  return !(skip || syntax || fatal);
}

interface Handled {
  readonly outcome: Outcome;
}

function* tryExcept(run: Run, branch: TryBranch, { message }: Failure, mode: Mode): Task<Handled | undefined> {
  const variables = run.scopes.current;
  let taken: boolean;
  try {
    taken = yield* whenReady(() => catches(branch, message, variables));
  } catch (error) {
    openRow(run, branch, nodeOf(branch), true);
    return { outcome: closeRow(run, outcomeOf(run, error), true) };
  }
  if (taken && branch.assign) variables.set(branch.assign, message);
  const outcome = yield* runBranch(run, branch, taken ? mode : 'skip');
  return taken ? { outcome } : undefined;
}

export function catches({ patterns, patternType }: TryBranch, message: string, variables: Variables): boolean {
  if (patterns.length === 0) return true;
  const type = patternType ? variables.replaceString(patternType) : 'LITERAL';
  const matches = Object.entries(MESSAGE_MATCHERS).find(([name]) => name === type.toUpperCase())?.[1];
  if (!matches) {
    const valid = listItems(Object.keys(MESSAGE_MATCHERS));
    throw new DataError(`Invalid EXCEPT pattern type '${type}'. Valid values are ${valid}.`);
  }
  return patterns.some((pattern) => matches(message, variables.replaceString(pattern)));
}

function runBranch(run: Run, branch: TryBranch, mode: Mode): Task<Outcome> {
  return inRow(run, branch, mode !== 'skip', run.runBody(branch.body, mode));
}

/** Nothing in an invalid block runs, and its first branch takes the error. */
function* reject(run: Run, { branches }: TryBlock, error: string): Task<Outcome> {
  const [first, ...others] = branches;
  if (!first) throw syntaxError(error);
  const outcome = yield* inRow(run, first, false, skipAndFail(run, first.body, syntaxError(error)));
  for (const branch of others) yield* runBranch(run, branch, 'skip');
  return outcome;
}
