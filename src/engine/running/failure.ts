import { composeMessages } from '../../text/html';
import type { Value } from '../../values/value';

export interface Failure {
  readonly kind: 'failure';
  readonly message: string;
  readonly skip?: boolean;
  /** Ends the whole run. */
  readonly fatal?: boolean;
  readonly continuable?: boolean;
  readonly syntax?: boolean;
  readonly testTimeout?: boolean;
  readonly keywordTimeout?: boolean;
  /** The single failures that this one sums up. */
  readonly parts?: readonly Failure[];
  /** What a keyword returned in spite of a failure that execution continues after. */
  readonly returned?: Value;
}

/** Leaves a loop, a keyword or a test early. It carries along the failures that execution continued after. */
export type Jump = { readonly earlier?: Failure } & (
  | { readonly kind: 'BREAK' | 'CONTINUE' }
  | { readonly kind: 'RETURN'; readonly values: readonly Value[] }
  | { readonly kind: 'PASS'; readonly message: string }
);

/** How a step ended; `undefined` is a plain pass. Runners return it, since throwing through generators is slow. */
export type Outcome = Failure | Jump | undefined;

/** Carries an outcome, already logged where it arose, up through a library keyword's code. */
export class Interrupted extends Error {
  readonly outcome: Failure | Jump;

  constructor(outcome: Failure | Jump) {
    super(messageOf(outcome));
    this.outcome = outcome;
  }
}

export type FailureTraits = Pick<Failure, 'skip' | 'fatal' | 'continuable' | 'testTimeout' | 'keywordTimeout'>;

/** Fails or skips the running keyword, with the message shown as it is. */
export class KeywordFailure extends Error {
  readonly traits: FailureTraits;
  /** Where in users' code it arose. It is logged at DEBUG. */
  readonly traceback: string | undefined;

  constructor(message: string, traits: FailureTraits = {}, traceback?: string) {
    super(message);
    this.traceback = traceback;
    this.traits = traits;
  }
}

export function failureIn(outcome: Outcome): Failure | undefined {
  return outcome?.kind === 'failure' ? outcome : outcome?.earlier;
}

/** A jump has a message for when nothing is there to catch it. */
function messageOf(outcome: Failure | Jump): string {
  return 'message' in outcome ? outcome.message : `Invalid '${outcome.kind}' usage.`;
}

/** `Pass Execution` passes a setup or a teardown whatever came before it, and no other jump may leave one. */
export function fixtureFailure(outcome: Outcome): Failure | undefined {
  if (!outcome || outcome.kind === 'failure') return outcome;
  return outcome.kind === 'PASS' ? undefined : { kind: 'failure', message: messageOf(outcome) };
}

/** Whether the keywords that expect or ignore errors may do so with this one. */
export function isCatchable({ skip, fatal, syntax, testTimeout, keywordTimeout }: Failure): boolean {
  return !(skip || fatal || syntax || testTimeout || keywordTimeout);
}

export function partsOf(failure: Failure | undefined): readonly Failure[] {
  return failure ? (failure.parts ?? [failure]) : [];
}

export function withContinuable(failure: Failure, continuable: boolean): Failure {
  return { ...failure, continuable, parts: failure.parts?.map((part) => ({ ...part, continuable })) };
}

/** The traits of several failures together: the worst of each. */
export function jointTraits(parts: readonly Failure[]): FailureTraits & Pick<Failure, 'syntax'> {
  return {
    skip: parts.some((part) => part.skip),
    fatal: parts.some((part) => part.fatal),
    syntax: parts.some((part) => part.syntax),
    testTimeout: parts.some((part) => part.testTimeout),
    keywordTimeout: parts.some((part) => part.keywordTimeout),
    continuable: parts.every((part) => part.continuable),
  };
}

/** Lists two or more failures. A skip among them leads the message. */
export function jointMessage(parts: readonly Failure[]): string {
  const numbered = (texts: string[]): string => texts.map((text, index) => `\n\n${index + 1}) ${text}`).join('');
  const skipAt = parts.findIndex((part) => part.skip);
  return composeMessages(
    parts.map((part) => part.message),
    (texts) => {
      if (skipAt < 0) return `Several failures occurred:${numbered(texts)}`;
      const others = texts.toSpliced(skipAt, 1);
      const rest = others.length === 1 ? `failure occurred:\n${others[0]}` : `failures occurred:${numbered(others)}`;
      return `${texts[skipAt]}\n\nAlso ${rest}`;
    },
  );
}
