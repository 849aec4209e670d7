import type { Status } from '../../results/events';
import { countTests } from '../../results/statistics/totals';
import { fullName } from '../../results/store/names';
import type { ResultStore, Row } from '../../results/store/result-store';

interface TestReport {
  readonly name: string;
  readonly fullName: string;
  readonly tags: readonly string[];
  readonly status: Status;
  readonly message: string;
  readonly milliseconds: number;
}

/** A finished run as plain data. */
export interface RunReport {
  readonly status: Status;
  readonly passed: number;
  readonly failed: number;
  readonly skipped: number;
  readonly tests: readonly TestReport[];
  /** The execution errors and warnings, and then what kept the run from starting or cut it short. */
  readonly errors: readonly { readonly level: string; readonly message: string }[];
}

export function reportRun(store: ResultStore, problem: string | undefined): RunReport {
  const { passed, failed, skipped } = countTests(store);
  const errors = store.errors.map(({ level, text }) => ({ level, message: text }));
  return {
    status: (problem === undefined && store.size > 0 && store.status(0)) || 'FAIL',
    passed,
    failed,
    skipped,
    tests: store.tests.flatMap((row) => reportTest(store, row)),
    errors: problem === undefined ? errors : [...errors, { level: 'ERROR', message: problem }],
  };
}

function reportTest(store: ResultStore, row: Row): TestReport[] {
  const node = store.node(row);
  const status = store.status(row);
  if (node?.type !== 'TEST' || status === undefined) return [];
  const { name, tags } = node;
  const milliseconds = store.elapsed(row) / 1000;
  return [{ name, fullName: fullName(store, row), tags, status, message: store.text(row), milliseconds }];
}
