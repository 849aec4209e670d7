import type { TestOutcome } from '../outputs/baseline';

export const CHANGE_KINDS = ['Newly failed', 'Fixed', 'Added', 'Removed', 'Slower'] as const;

export interface Change {
  readonly kind: (typeof CHANGE_KINDS)[number];
  readonly before: TestOutcome | undefined;
  readonly after: TestOutcome | undefined;
}

/** A test is slower when it takes this many times as long, and longer by more than timing noise. */
const SLOWER_FACTOR = 1.5;
const SLOWER_MICROSECONDS = 100_000;

/** How `after` differs from `before`, in the order of `CHANGE_KINDS`. */
export function compareTests(before: readonly TestOutcome[], after: readonly TestOutcome[]): Change[] {
  // The root suite is named after whatever was run, so it may differ between two runs of the same tests.
  const sameRoot = rootOf(before[0]) === rootOf(after[0]);
  const earlier = byIdentity(before, sameRoot);
  const changes: Change[] = [];
  for (const [identity, test] of byIdentity(after, sameRoot)) {
    const old = earlier.get(identity);
    earlier.delete(identity);
    const kind = old ? kindOfChange(old, test) : 'Added';
    if (kind) changes.push({ kind, before: old, after: test });
  }
  for (const old of earlier.values()) changes.push({ kind: 'Removed', before: old, after: undefined });
  return CHANGE_KINDS.flatMap((kind) => changes.filter((change) => change.kind === kind));
}

function kindOfChange(before: TestOutcome, after: TestOutcome): Change['kind'] | undefined {
  if (after.status === 'FAIL' && before.status !== 'FAIL') return 'Newly failed';
  if (after.status === 'PASS' && before.status === 'FAIL') return 'Fixed';
  const slower = after.elapsed > Math.max(before.elapsed * SLOWER_FACTOR, before.elapsed + SLOWER_MICROSECONDS);
  return slower && after.status === before.status ? 'Slower' : undefined;
}

function rootOf(test: TestOutcome | undefined): string {
  return test?.suite.split('.', 1)[0] ?? '';
}

/** Tests that share a name are paired in order. */
function byIdentity(tests: readonly TestOutcome[], withRoot: boolean): Map<string, TestOutcome> {
  const seen = new Map<string, number>();
  return new Map(
    tests.map((test) => {
      const name = `${withRoot ? test.suite : test.suite.slice(rootOf(test).length)}\n${test.name}`;
      const occurrence = (seen.get(name) ?? 0) + 1;
      seen.set(name, occurrence);
      return [`${name}\n${occurrence}`, test];
    }),
  );
}
