import type { Status } from '../../../results/events';

type Patterns = readonly string[];

/** One entry of a lesson's `checks.yaml`. It is met when all its conditions are. See docs/courses.md. */
export interface Check {
  /** Markdown. A check without one is a guard, which the learner sees only when it is not met. */
  readonly goal?: string;
  /** Markdown, shown when the check is not met. */
  readonly feedback?: string;
  readonly writtenAt: { readonly path: string; readonly line?: number };

  // What it is about.
  readonly test?: Patterns;
  readonly keyword?: Patterns;
  readonly file?: string;

  // Which run it looks at.
  readonly variant?: string;
  readonly extraArguments: readonly string[];

  // Conditions on that run.
  readonly status?: Status;
  readonly message?: string;
  readonly tags?: Patterns;
  readonly selects?: Patterns;
  readonly runs?: Patterns;
  readonly inOrder?: boolean;
  readonly fails?: Patterns;
  readonly logs?: Patterns;
  readonly neverLogs?: Patterns;

  // Conditions on the source.
  readonly has?: Patterns;
  readonly lacks?: Patterns;
  readonly unchanged?: boolean;
}

/** Why a check is not met, as plain text, and the place in the learner's files to look at. */
export interface Shortfall {
  readonly reason: string;
  readonly path?: string;
  readonly line?: number;
}

/** Checks with the same key look at the same run. It is empty for the run that the learner sees. */
export function trialKey({ variant, extraArguments }: Check): string {
  return variant === undefined && extraArguments.length === 0 ? '' : JSON.stringify([variant, extraArguments]);
}

/** The first shortfall of any item. Later items are not looked at. */
export function firstShortfall<Item>(
  items: Iterable<Item> | undefined,
  judge: (item: Item) => Shortfall | undefined,
): Shortfall | undefined {
  for (const item of items ?? []) {
    const shortfall = judge(item);
    if (shortfall) return shortfall;
  }
  return undefined;
}
