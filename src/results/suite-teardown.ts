import type { ResultNode, Status, SuiteNode } from './events';

export interface Verdict {
  readonly status: Status;
  readonly message: string;
}

/**
 * A run reports a test before its suites' teardowns have run, and leaves their failures for the reader to apply.
 * Rebot writes the tests with that done, and such a suite is marked so that it is not done twice.
 */
export interface SettledSuiteNode extends SuiteNode {
  readonly settled: true;
}

export function isSettled(node: ResultNode): node is SettledSuiteNode {
  return 'settled' in node && node.settled === true;
}

/** What becomes of a test when the teardown of one of its suites fails or skips. */
export function afterSuiteTeardown(test: Verdict, teardown: Verdict): Verdict {
  if (teardown.status === 'SKIP') {
    const earlier = test.message === '' ? '' : `\n\nEarlier message:\n${test.message}`;
    return { status: 'SKIP', message: `Skipped in parent suite teardown:\n${teardown.message}${earlier}` };
  }
  const lead = test.message === '' ? 'Parent' : `${test.message}\n\nAlso parent`;
  return {
    status: test.status === 'SKIP' ? 'SKIP' : 'FAIL',
    message: `${lead} suite teardown failed:\n${teardown.message}`,
  };
}

/** A suite's status follows from its tests alone. */
export function suiteStatus(testStatuses: readonly Status[]): Status {
  if (testStatuses.some((status) => status !== 'PASS' && status !== 'SKIP')) return 'FAIL';
  return testStatuses.includes('PASS') ? 'PASS' : 'SKIP';
}
