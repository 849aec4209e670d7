import { fullName, isRpa, pathTo, suiteIds } from '../store/names';
import type { ResultStore, Row } from '../store/result-store';
import { type TagStatistic, type TagStatisticsOptions, tagStatistics } from './tag-statistics';
import { countTests, type Totals } from './totals';

export interface StatisticsOptions extends TagStatisticsOptions {
  /** How many levels of suites to list; all when absent. */
  readonly suiteStatLevel?: number;
}

export interface SuiteStatistic extends Totals {
  /** The full name. */
  readonly label: string;
  readonly name: string;
  readonly id: string;
  readonly row: Row;
}

export interface Statistics {
  readonly total: Totals & { readonly label: string };
  readonly tags: readonly TagStatistic[];
  readonly suites: readonly SuiteStatistic[];
}

export function computeStatistics(store: ResultStore, options: StatisticsOptions = {}): Statistics {
  return {
    total: { label: isRpa(store) ? 'All Tasks' : 'All Tests', ...countTests(store) },
    tags: tagStatistics(store, options),
    suites: suiteStatistics(store, options.suiteStatLevel ?? -1),
  };
}

function suiteStatistics(store: ResultStore, levels: number): SuiteStatistic[] {
  const ids = suiteIds(store);
  return store.suites.flatMap((row) => {
    const node = store.node(row);
    if (node?.type !== 'SUITE' || (levels >= 0 && row > 0 && pathTo(store, row).length > levels)) return [];
    const totals = countTests(store, store.rowsWithin(store.tests, row));
    const names = { label: fullName(store, row), name: node.name, id: ids.get(row) ?? '' };
    return [{ ...names, row, ...totals, elapsed: store.elapsed(row) }];
  });
}
