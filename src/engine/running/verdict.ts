/** The status and message of a test or a suite, as its setup, body and teardown shape them. */
import { appendToMessage, composeMessages } from '../../text/html';
import type { Failure } from './failure';
import type { TestStatus } from './run';

export interface Verdict {
  readonly status: TestStatus;
  readonly message: string;
}

export const PASSED: Verdict = { status: 'PASS', message: '' };

/** What precedes a fixture's own message. */
const HEADINGS = {
  test: {
    setup: { FAIL: 'Setup failed:\n', SKIP: '' },
    teardown: { FAIL: 'Teardown failed:\n', SKIP: '' },
    laterTeardown: { FAIL: 'Also teardown failed:\n', SKIP: 'Skipped in teardown:\n' },
  },
  suite: {
    setup: { FAIL: 'Suite setup failed:\n', SKIP: 'Skipped in suite setup:\n' },
    teardown: { FAIL: 'Suite teardown failed:\n', SKIP: 'Skipped in suite teardown:\n' },
    laterTeardown: { FAIL: 'Also suite teardown failed:\n', SKIP: 'Skipped in suite teardown:\n' },
  },
  child: {
    setup: { FAIL: 'Parent suite setup failed:\n', SKIP: 'Skipped in parent suite setup:\n' },
  },
} as const;

export function verdictOf({ skip, message }: Failure): Verdict & { status: 'FAIL' | 'SKIP' } {
  return { status: skip ? 'SKIP' : 'FAIL', message };
}

export function afterSetup(subject: keyof typeof HEADINGS, failure: Failure): Verdict {
  const { status, message } = verdictOf(failure);
  return { status, message: withHeading(HEADINGS[subject].setup[status], message) };
}

/** A skip, before or in the teardown, outweighs a failure. */
export function afterTeardown(subject: 'test' | 'suite', before: Verdict, failure: Failure): Verdict {
  const { status, message } = verdictOf(failure);
  const { teardown, laterTeardown } = HEADINGS[subject];
  if (before.status === 'PASS') return { status, message: withHeading(teardown[status], message) };
  if (status === 'FAIL') {
    return { ...before, message: appendToMessage(before.message, [`\n\n${laterTeardown.FAIL}`, message]) };
  }
  const inOrder = ([earlier, later]: string[]): string =>
    `${laterTeardown.SKIP}${later}\n\nEarlier message:\n${earlier}`;
  return { status, message: composeMessages([before.message, message], inOrder) };
}

function withHeading(heading: string, message: string): string {
  return composeMessages([message], ([text]) => heading + text);
}
