import type { ResultStore } from '../store/result-store';
import { type SuiteResult, toStore, toSuiteTree } from './suite-tree';

/** The results side by side under a new root suite. */
export function combineResults(stores: readonly ResultStore[]): ResultStore {
  return toStore(combineSuites(stores.map((store) => toSuiteTree(store))), stores);
}

/** A single suite stays as it is. */
export function combineSuites(suites: readonly SuiteResult[]): SuiteResult {
  const [first] = suites;
  if (first && suites.length === 1) return first;
  const name = suites.map((suite) => suite.name).join(' & ');
  const node = { type: 'SUITE', name, doc: '', metadata: [], rpa: first?.rpa ?? false } as const;
  return { ...node, message: '', time: undefined, elapsed: undefined, tests: [], suites };
}
