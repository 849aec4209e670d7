/** Suites and tests as a tree that is easy to rearrange. Their steps stay in the stores that they came from. */
import type { EventListener, Status, SuiteNode, TestNode, Timestamp } from '../events';
import { replayInFixtureOrder } from '../store/fixture-order';
import { replayErrors } from '../store/replay';
import { ResultStore, type Row } from '../store/result-store';
import { type SettledSuiteNode, suiteStatus, type Verdict } from '../suite-teardown';

interface Steps {
  readonly store: ResultStore;
  readonly rows: readonly Row[];
}

export interface TestResult extends TestNode, Verdict {
  readonly time: Timestamp | undefined;
  readonly elapsed: number;
  readonly steps: Steps;
}

export interface SuiteResult extends SuiteNode {
  readonly message: string;
  readonly time: Timestamp | undefined;
  /** `undefined` makes it the sum of the suite's parts. */
  readonly elapsed: number | undefined;
  readonly setup?: Steps;
  readonly teardown?: Steps;
  readonly tests: readonly TestResult[];
  readonly suites: readonly SuiteResult[];
}

/** Tests have the verdicts that they got from failed suite teardowns. */
export function toSuiteTree(store: ResultStore, row: Row = 0): SuiteResult {
  const node = store.node(row);
  if (node?.type !== 'SUITE') throw new RangeError(`Row ${row} is not a suite.`);
  const children = store.children(row);
  const isSuite = (child: Row): boolean => store.node(child)?.type === 'SUITE';
  const isMember = (child: Row): boolean => isSuite(child) || store.node(child)?.type === 'TEST';
  const firstMember = children.find(isMember) ?? store.size;
  // Listeners can run keywords directly in a suite. Those stay with the fixture that they are next to.
  const isEarly = (child: Row): boolean => {
    const type = store.node(child)?.type;
    return type === 'SETUP' || (type !== 'TEARDOWN' && child < firstMember);
  };
  const steps = children.filter((child) => !isMember(child));
  return {
    ...node,
    message: store.text(row),
    time: store.time(row),
    elapsed: store.elapsed(row),
    setup: { store, rows: steps.filter(isEarly) },
    teardown: { store, rows: steps.filter((child) => !isEarly(child)) },
    tests: children.flatMap((child) => toTest(store, child) ?? []),
    suites: children.filter(isSuite).map((child) => toSuiteTree(store, child)),
  };
}

function toTest(store: ResultStore, row: Row): TestResult | undefined {
  const node = store.node(row);
  if (node?.type !== 'TEST') return undefined;
  const verdict = { status: store.status(row) ?? 'FAIL', message: store.text(row) };
  const steps = { store, rows: store.children(row) };
  return { ...node, ...verdict, time: store.time(row), elapsed: store.elapsed(row), steps };
}

/** A new store with the tree, all in the root's mode, and the execution errors of `origins`. */
export function toStore(root: SuiteResult, origins: readonly ResultStore[]): ResultStore {
  const store = new ResultStore();
  sendSuite(root, root.rpa, store.add);
  for (const origin of origins) replayErrors(origin, store.add);
  return store;
}

export function elapsedOf(suite: SuiteResult): number {
  if (suite.elapsed !== undefined) return suite.elapsed;
  const fixtures = [suite.setup, suite.teardown].flatMap(
    (steps) => steps?.rows.map((row) => steps.store.elapsed(row)) ?? [],
  );
  const parts = [...fixtures, ...suite.tests.map((test) => test.elapsed), ...suite.suites.map(elapsedOf)];
  return parts.reduce((sum, part) => sum + part, 0);
}

function sendSuite(suite: SuiteResult, rpa: boolean, listener: EventListener): Status {
  const { message, time, elapsed: _elapsed, setup, teardown, tests, suites, ...fields } = suite;
  const node: SettledSuiteNode = { ...fields, rpa, settled: true };
  listener({ kind: 'start', node, time });
  sendSteps(setup, listener);
  const statuses = suites.map((child) => sendSuite(child, rpa, listener));
  for (const test of tests) sendTest(test, listener);
  sendSteps(teardown, listener);
  const status = suiteStatus([...statuses, ...tests.map((test) => test.status)]);
  listener({ kind: 'end', status, message, elapsed: elapsedOf(suite) });
  return status;
}

function sendTest({ status, message, time, elapsed, steps, ...node }: TestResult, listener: EventListener): void {
  listener({ kind: 'start', node, time });
  sendSteps(steps, listener);
  listener({ kind: 'end', status, message, elapsed });
}

function sendSteps(steps: Steps | undefined, listener: EventListener): void {
  if (steps) for (const row of steps.rows) replayInFixtureOrder(steps.store, row, listener);
}
