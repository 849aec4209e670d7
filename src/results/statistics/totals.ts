import { plural } from '../../text/wording';
import type { ResultStore, Row } from '../store/result-store';

export interface Totals {
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
  /** Microseconds that the tests took. */
  readonly elapsed: number;
}

/** Counts those of `tests` that have ended. */
export function countTests(store: ResultStore, tests: readonly Row[] = store.tests): Totals {
  const totals = { passed: 0, failed: 0, skipped: 0, elapsed: 0 };
  for (const test of tests) {
    const status = store.status(test);
    if (status === undefined) continue;
    totals[status === 'PASS' ? 'passed' : status === 'SKIP' ? 'skipped' : 'failed']++;
    totals.elapsed += store.elapsed(test);
  }
  return totals;
}

/** `3 tests, 2 passed, 1 failed`. */
export function summarize({ passed, failed, skipped }: Omit<Totals, 'elapsed'>, rpa: boolean): string {
  const total = passed + failed + skipped;
  const counts = `${total} ${rpa ? 'task' : 'test'}${plural(total)}, ${passed} passed, ${failed} failed`;
  return skipped > 0 ? `${counts}, ${skipped} skipped` : counts;
}
