import type { SuiteNode } from '../../results/events';
import { summarize } from '../../results/statistics/totals';
import { normalizeName } from '../../text/normalize';
import { Namespace } from '../keywords/namespace';
import { suiteFileOwner } from '../keywords/owner';
import type { KeywordCall, Suite } from '../model';
import { type Task, whenReady } from '../task';
import { defineVariables, resolveDefinitions } from '../variables/definitions';
import { callFixture } from './calls/call';
import { BREATH, isBreathDue } from './drive';
import { allowsTeardown, exitVerdict, noteFailure } from './exit';
import { type Failure, fixtureFailure } from './failure';
import { importAll, importLibrary, startLibraries } from './imports';
import type { Run, RunningSuite, TestStatus } from './run';
import { hasTestToRun } from './skipping';
import { publishSuite } from './suite-variables';
import { runTest } from './test';
import { afterSetup, afterTeardown, PASSED, type Verdict } from './verdict';

const PREVIOUS_TEST = ['${PREV_TEST_NAME}', '${PREV_TEST_STATUS}', '${PREV_TEST_MESSAGE}'];

export function runningSuite(
  model: Suite,
  parent: RunningSuite | undefined,
  run: Pick<Run, 'languages'>,
): RunningSuite {
  return {
    model,
    parent,
    fullName: parent ? `${parent.fullName}.${model.name}` : model.name,
    namespace: new Namespace(suiteFileOwner(model.resource), run.languages),
    counts: { PASS: 0, FAIL: 0, SKIP: 0 },
    doc: model.doc,
    metadata: model.metadata,
    tagChanges: [...(parent?.tagChanges ?? [])],
    inTeardown: false,
  };
}

/** `inherited` is the verdict that the setup of a suite above gives to everything in this one. */
export function* runSuite(run: Run, suite: RunningSuite, inherited?: Verdict): Task<void> {
  const { scopes, log } = run;
  const { model, parent } = suite;
  run.suite = suite;
  run.preparedCalls = new WeakMap();
  scopes.startSuite();
  const unrun = exitVerdict(run) ? PASSED : inherited;
  yield* prepare(run, suite, { imports: !unrun });
  log.open({ ...nodeOf(run, suite), testCount: countTests(model) });
  yield* startLibraries(run);
  if (run.listeners) yield* run.listeners.start();

  const hasFixtures = !unrun && !exitVerdict(run) && hasTestToRun(run, model);
  const setupFailure = hasFixtures ? yield* runFixture(run, model.setup, 'SETUP') : undefined;
  let verdict = setupFailure ? afterSetup('suite', setupFailure) : (unrun ?? PASSED);
  yield* runChildren(run, suite, setupFailure ? afterSetup('child', setupFailure) : inherited);
  if (hasFixtures && allowsTeardown(run)) verdict = yield* runTeardown(run, suite, verdict);

  const heard = run.listeners && (yield* run.listeners.end(statusOf(suite), verdict.message));
  log.close(statusOf(suite), (heard ?? verdict).message, heard?.node ?? nodeOf(run, suite));
  for (const name of PREVIOUS_TEST) scopes.setGlobal(name, scopes.current.get(name));
  if (run.listeners) yield* run.listeners.leaveScope('SUITE');
  scopes.endSuite();
  if (!parent) return;
  for (const status of ['PASS', 'FAIL', 'SKIP'] as const) parent.counts[status] += suite.counts[status];
  run.suite = parent;
}

function* prepare(run: Run, suite: RunningSuite, { imports }: { imports: boolean }): Task<void> {
  const { resource } = suite.model;
  const variables = run.scopes.current;
  yield* whenReady(() => defineVariables(variables, resource.variables, (problem) => run.log.report(problem)));
  publishSuite(run);
  if (imports) {
    yield* importLibrary(run, { name: 'BuiltIn', args: [] });
    yield* importAll(run, resource.imports);
    yield* whenReady(() => resolveDefinitions(variables));
  }
  const resolve = (text: string): string => variables.replaceString(text, { ignoreErrors: true });
  suite.doc = yield* whenReady(() => resolve(suite.doc));
  suite.metadata = yield* whenReady(() =>
    suite.metadata.map(([name, value]) => [resolve(name), resolve(value)] as const),
  );
  publishSuite(run);
}

function* runChildren(run: Run, suite: RunningSuite, inherited: Verdict | undefined): Task<void> {
  const { suites, tests, source } = suite.model;
  const seen = new Set<string>();
  for (const child of suites) {
    if (source !== undefined && seen.has(normalizeName(child.name))) {
      const text = `Multiple suites with name '${child.name}' executed in suite '${suite.fullName}'.`;
      run.log.report({ level: 'WARN', text, source: child.source });
    }
    seen.add(normalizeName(child.name));
    yield* runSuite(run, runningSuite(child, suite, run), inherited);
  }
  for (const test of tests) {
    if (isBreathDue(run)) yield BREATH;
    yield* runTest(run, test, inherited, seen);
  }
}

function* runTeardown(run: Run, suite: RunningSuite, before: Verdict): Task<Verdict> {
  const { counts, model } = suite;
  const summary = summarize({ passed: counts.PASS, failed: counts.FAIL, skipped: counts.SKIP }, run.rpa);
  run.scopes.current.set('${SUITE_STATUS}', statusOf(suite));
  run.scopes.current.set('${SUITE_MESSAGE}', before.message ? `${before.message}\n\n${summary}` : summary);
  suite.inTeardown = true;
  const failure = yield* runFixture(run, model.teardown, 'TEARDOWN');
  suite.inTeardown = false;
  if (!failure) return before;
  const total = counts.PASS + counts.FAIL + counts.SKIP;
  counts.SKIP = failure.skip ? total : counts.SKIP;
  counts.FAIL = total - counts.SKIP;
  counts.PASS = 0;
  return afterTeardown('suite', before, failure);
}

function* runFixture(run: Run, call: KeywordCall | undefined, type: 'SETUP' | 'TEARDOWN'): Task<Failure | undefined> {
  const failure = call && fixtureFailure(yield* callFixture(run, call, type));
  if (failure && !failure.skip) noteFailure(run, { fatal: failure.fatal, ofSuiteSetup: type === 'SETUP' });
  return failure;
}

function statusOf({ counts }: RunningSuite): TestStatus {
  if (counts.FAIL > 0) return 'FAIL';
  return counts.PASS > 0 ? 'PASS' : 'SKIP';
}

function nodeOf({ rpa }: Run, { model: { name, source }, doc, metadata }: RunningSuite): SuiteNode {
  return { type: 'SUITE', name, doc, metadata, source, rpa };
}

function countTests({ tests, suites }: Suite): number {
  return suites.reduce((count, suite) => count + countTests(suite), tests.length);
}
