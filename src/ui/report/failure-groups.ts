import { parseStatusMessage, plainText } from '../log/model/labels';
import type { TestOutcome } from '../outputs/baseline';

export interface FailureGroup {
  /** That of the first test. */
  readonly message: string;
  /** Whether the others' messages differ from it in their numbers. */
  readonly varies: boolean;
  readonly tests: readonly TestOutcome[];
}

/** Failed tests by message, the largest group first. Times, ids and other numbers do not part two messages. */
export function groupFailures(tests: readonly TestOutcome[]): FailureGroup[] {
  const groups = new Map<string, { message: string; varies: boolean; tests: TestOutcome[] }>();
  for (const test of tests) {
    if (test.status !== 'FAIL') continue;
    const message = plainText(parseStatusMessage(test.message));
    const key = withoutNumbers(message);
    const group = groups.get(key) ?? { message, varies: false, tests: [] };
    groups.set(key, group);
    group.tests.push(test);
    group.varies ||= message !== group.message;
  }
  return [...groups.values()].sort((first, second) => second.tests.length - first.tests.length);
}

function withoutNumbers(message: string): string {
  const masked = message.replace(/0x[\da-f]+|\d+(\.\d+)?/gi, '#');
  // Nothing but its numbers tells `1 != 2` from an unrelated `404 != 200`.
  return /\p{L}/u.test(masked) ? masked : message;
}
