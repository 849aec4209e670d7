import { formatDuration } from '../../text/durations';
import { hasTag } from '../../text/tags';
import { plural, testOrTask } from '../../text/wording';
import { summarize } from '../statistics/totals';
import type { Print } from './console-text';
import { countVerdicts, type FinishedSuite, type FinishedTest, type ProgressView } from './progress';

const OUTCOMES = { PASS: 'PASSED', FAIL: 'FAILED', SKIP: 'SKIPPED' } as const;

function howMany(count: number, rpa: boolean): string {
  return `${count} ${testOrTask('{test}', rpa)}${plural(count)}`;
}

function wasCutOff({ node }: FinishedTest): boolean {
  return hasTag(node.tags, 'robot:exit');
}

/** A character for each test, and the failures at the end. */
export function dottedView(width: number, print: Print): ProgressView {
  const rule = (character: string): string => `${character.repeat(width)}\n`;
  let column = 0;

  function printReport({ node, end, tests }: FinishedSuite): void {
    print('\n');
    for (const test of tests) {
      if (test.verdict.status !== 'FAIL' || wasCutOff(test)) continue;
      print(rule('-'));
      print('FAIL', 'FAIL');
      print(`: ${test.suiteName}.${test.node.name}\n${test.verdict.message.trim()}\n`);
    }
    const elapsed = formatDuration(end.elapsed / 1e6);
    print(`${rule('=')}Run suite '${node.name}' with ${howMany(tests.length, node.rpa)} in ${elapsed}.\n\n`);
    const status = end.status === 'NOT RUN' ? 'SKIP' : end.status;
    print(OUTCOMES[status], status);
    print(`\n${summarize(countVerdicts(tests), node.rpa)}\n\n`);
  }

  return {
    suiteStarted({ node, isRoot }) {
      if (isRoot) print(`Running suite '${node.name}' with ${howMany(node.testCount ?? 0, node.rpa)}.\n${rule('=')}`);
    },
    testEnded(test) {
      if (column === width) print('\n');
      column = (column % width) + 1;
      if (test.verdict.status === 'PASS') print('.');
      else if (test.verdict.status === 'SKIP') print('s', 'SKIP');
      else if (wasCutOff(test)) print('x');
      else print('F', 'FAIL');
    },
    suiteEnded(suite) {
      if (suite.isRoot) printReport(suite);
    },
  };
}
