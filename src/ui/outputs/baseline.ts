import type { Status } from '../../results/events';
import { fullName } from '../../results/store/names';
import type { ResultStore, Row } from '../../results/store/result-store';

export interface TestOutcome {
  readonly row: Row;
  readonly name: string;
  /** The full name of its suite. */
  readonly suite: string;
  readonly tags: readonly string[];
  readonly status: Status;
  readonly message: string;
  readonly elapsed: number;
}

/** All that a comparison needs of another result, so that its log need not stay in memory. */
export interface Baseline {
  /** Absent for a run in this page. */
  readonly fileName: string | undefined;
  readonly tests: readonly TestOutcome[];
}

export function toBaseline(store: ResultStore, fileName: string | undefined): Baseline {
  return { fileName, tests: testOutcomes(store) };
}

/** The tests that have ended, in order. */
export function testOutcomes(store: ResultStore): TestOutcome[] {
  const suites = new Map(store.suites.map((row) => [row, fullName(store, row)]));
  return store.tests.flatMap((row) => {
    const node = store.node(row);
    const status = store.status(row);
    if (node?.type !== 'TEST' || status === undefined) return [];
    const suite = suites.get(store.parent(row)) ?? '';
    const { name, tags } = node;
    return [{ row, name, suite, tags, status, message: store.text(row), elapsed: store.elapsed(row) }];
  });
}
