/** What failed in an earlier run, as patterns for `--test` and `--suite`. */
import { fullName } from '../store/names';
import type { ResultStore, Row } from '../store/result-store';

export function failedTestNames(store: ResultStore): string[] {
  return failedTests(store).map((test) => asPattern(fullName(store, test)));
}

/** The suites that have failed tests of their own. */
export function failedSuiteNames(store: ResultStore): string[] {
  const suites = new Set(failedTests(store).map((test) => store.parent(test)));
  return [...suites].map((suite) => asPattern(fullName(store, suite)));
}

function failedTests(store: ResultStore): Row[] {
  return store.tests.filter((test) => store.status(test) === 'FAIL');
}

function asPattern(name: string): string {
  return name.replace(/[[*?]/g, '[$&]');
}
