/** Turns the event stream into the few moments that a console shows. */
import type { EndEvent, EventListener, ResultNode, SuiteNode, TestNode } from '../events';
import type { Totals } from '../statistics/totals';
import { afterSuiteTeardown, type Verdict } from '../suite-teardown';

export interface FinishedTest {
  readonly node: TestNode;
  readonly suiteName: string;
  /** Changes when the teardown of one of its suites fails or skips. */
  verdict: Verdict;
}

export interface RunningSuite {
  readonly node: SuiteNode;
  readonly fullName: string;
  readonly isRoot: boolean;
}

export interface FinishedSuite extends RunningSuite {
  readonly end: EndEvent;
  /** Its own and those of the suites below it. */
  readonly tests: readonly FinishedTest[];
}

export interface ProgressView {
  suiteStarted?(suite: RunningSuite): void;
  suiteEnded?(suite: FinishedSuite): void;
  testStarted?(test: TestNode): void;
  testEnded?(test: FinishedTest): void;
  /** A step directly in a test, or its setup or teardown. */
  stepEnded?(end: EndEvent): void;
  problem?(level: 'WARN' | 'ERROR', message: string): void;
}

export function followProgress(view: ProgressView): EventListener {
  const open: ResultNode[] = [];
  const suites: (RunningSuite & { firstTest: number })[] = [];
  const tests: FinishedTest[] = [];

  function startSuite(node: SuiteNode): void {
    const parent = suites.at(-1);
    const fullName = parent ? `${parent.fullName}.${node.name}` : node.name;
    const suite = { node, fullName, isRoot: !parent, firstTest: tests.length };
    suites.push(suite);
    view.suiteStarted?.(suite);
  }

  function end(event: EndEvent): void {
    const started = open.pop();
    const parentType = open[open.length - 1]?.type;
    if (parentType === 'TEST') view.stepEnded?.(event);
    const suite = suites[suites.length - 1];
    if (!suite || (parentType !== undefined && parentType !== 'SUITE')) return;
    const node = event.node ?? started;
    if (node?.type === 'TEST') {
      const test = { node, suiteName: suite.fullName, verdict: event };
      tests.push(test);
      view.testEnded?.(test);
    } else if (node?.type === 'SUITE') {
      suites.pop();
      view.suiteEnded?.({ ...suite, node, end: event, tests: tests.slice(suite.firstTest) });
    } else if (node?.type === 'TEARDOWN' && (event.status === 'FAIL' || event.status === 'SKIP')) {
      for (const test of tests.slice(suite.firstTest)) test.verdict = afterSuiteTeardown(test.verdict, event);
    }
  }

  return (event) => {
    if (event.kind === 'start') {
      open.push(event.node);
      if (event.node.type === 'SUITE') startSuite(event.node);
      else if (event.node.type === 'TEST') view.testStarted?.(event.node);
    } else if (event.kind === 'end') end(event);
    else if (event.kind === 'error' && !event.silent)
      view.problem?.(event.level === 'WARN' ? 'WARN' : 'ERROR', event.text);
  };
}

export function countVerdicts(tests: readonly FinishedTest[]): Omit<Totals, 'elapsed'> {
  const passed = tests.filter(({ verdict }) => verdict.status === 'PASS').length;
  const skipped = tests.filter(({ verdict }) => verdict.status === 'SKIP').length;
  return { passed, skipped, failed: tests.length - passed - skipped };
}
