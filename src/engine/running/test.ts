import type { TestNode } from '../../results/events';
import { normalizeName } from '../../text/normalize';
import { hasTag, normalizeTags } from '../../text/tags';
import { testOrTask } from '../../text/wording';
import { str } from '../../values/repr';
import type { Test } from '../model';
import { type Task, whenReady } from '../task';
import { callFixture } from './calls/call';
import { allowsTeardown, exitVerdict, noteFailure } from './exit';
import { type Failure, failureIn, fixtureFailure, type Outcome } from './failure';
import { startLibraries } from './imports';
import type { Run, RunningTest } from './run';
import { skipOnFailure, skipVerdict } from './skipping';
import { describeTimeout, startTimeout, type Timeout } from './timeouts';
import { afterSetup, afterTeardown, PASSED, type Verdict, verdictOf } from './verdict';

/** `inherited` is the verdict that a failed or skipped suite setup gives it. `seen` holds the suite's test names. */
export function* runTest(run: Run, model: Test, inherited: Verdict | undefined, seen: Set<string>): Task<void> {
  const { scopes, suite, log } = run;
  const test = yield* whenReady(() => resolveTest(run, model));
  if (hasTag(test.tags, 'robot:exclude')) return;
  warnIfRepeated(run, test, seen);
  scopes.startTest();
  run.test = test;
  const timeout = model.timeout ? yield* startOwnTimeout(run, model.timeout) : undefined;
  scopes.setTest('${TEST_NAME}', test.name);
  scopes.setTest('${TEST_DOCUMENTATION}', test.doc);
  scopes.setTest('@{TEST_TAGS}', [...test.tags]);
  const exit = exitVerdict(run);
  if (exit) test.tags = normalizeTags([...test.tags, 'robot:exit']);
  const node = nodeOf(test, timeout);
  log.open(node);
  yield* startLibraries(run);
  if (run.listeners) yield* run.listeners.start();

  const unrun = exit && inherited?.status === 'SKIP' ? { ...inherited, message: exit.message } : (exit ?? inherited);
  const verdict = unrun ?? invalidVerdict(run, test) ?? skipVerdict(run, test.tags);
  if (verdict) conclude(run, test, verdict);
  else yield* runParts(run, test, timeout);

  const ranAs = test.status;
  const heard = run.listeners && (yield* run.listeners.end(test.status, test.message));
  if (test.status === 'FAIL' && ranAs !== 'FAIL')
    noteFailure(run, { fatal: hasTag(test.tags, 'robot:exit-on-failure') });
  const hasChanged = test.doc !== node.doc || test.tags !== node.tags;
  log.close(test.status, test.message, heard?.node ?? (hasChanged ? nodeOf(test, timeout) : undefined));
  suite.counts[test.status]++;
  run.test = undefined;
  scopes.endTest();
  if (run.listeners) yield* run.listeners.leaveScope('TEST');
  scopes.setSuite('${PREV_TEST_NAME}', test.name);
  scopes.setSuite('${PREV_TEST_STATUS}', test.status);
  scopes.setSuite('${PREV_TEST_MESSAGE}', test.message);
}

function resolveTest({ scopes, suite }: Run, model: Test): RunningTest {
  const leniently = { ignoreErrors: true };
  const name = scopes.current.replaceString(model.name, leniently);
  const tags = suite.tagChanges.reduce((current, change) => change(current), model.tags);
  return {
    model,
    name,
    fullName: `${suite.fullName}.${name}`,
    source: model.source,
    doc: scopes.current.replaceString(model.doc, leniently),
    tags: normalizeTags(scopes.current.replaceList(tags, leniently).map((tag) => (tag === null ? '' : str(tag)))),
    status: 'PASS',
    message: '',
    inTeardown: false,
    statusesAtOpen: [],
    timeoutOccurred: false,
  };
}

function warnIfRepeated({ log, suite, rpa }: Run, { name, model }: RunningTest, seen: Set<string>): void {
  const key = normalizeName(name);
  if (seen.has(key)) {
    const text = `Multiple ${testOrTask('{test}s', rpa)} with name '${name}' executed in suite '${suite.fullName}'.`;
    log.report({ level: 'WARN', text, source: model.source, line: model.line });
  }
  seen.add(key);
}

function startOwnTimeout(run: Run, cell: string): Task<Timeout | undefined> {
  return whenReady(() => startTimeout(run.rpa ? 'Task' : 'Test', cell, run.scopes.current, run));
}

function nodeOf({ name, doc, tags, model: { source, line } }: RunningTest, timeout: Timeout | undefined): TestNode {
  return { type: 'TEST', name, doc, tags, timeout: timeout?.text, source, line };
}

function invalidVerdict({ rpa }: Run, { model: { error, name, body } }: RunningTest): Verdict | undefined {
  const failed = (message: string): Verdict => ({ status: 'FAIL', message: testOrTask(message, rpa) });
  if (error !== undefined) return { status: 'FAIL', message: error };
  if (name === '') return failed('{Test} name cannot be empty.');
  return body.length === 0 ? failed('{Test} cannot be empty.') : undefined;
}

function* runParts(run: Run, test: RunningTest, timeout: Timeout | undefined): Task<void> {
  const { setup, body, template } = test.model;
  run.timeout = timeout;
  const setupFailure = setup && failureAtTop(test, yield* callFixture(run, setup, 'SETUP'));
  if (setupFailure) {
    conclude(run, test, afterSetup('test', setupFailure), setupFailure);
  } else if (!failIfExiting(run, test)) {
    const outcome = yield* run.runBody(body, template ? 'template' : 'run');
    const failure = failureIn(outcome) ?? failureAtTop(test, outcome);
    if (failure) conclude(run, test, verdictOf(failure), failure);
  }
  run.timeout = undefined;
  // A listener may have set it just now.
  const { teardown } = test.model;
  if (teardown && allowsTeardown(run)) yield* runTeardown(run, test, teardown);
  if (test.status !== 'PASS' || failIfExiting(run, test)) return;
  const now = run.host.clock.now();
  if (timeout && now > timeout.deadline)
    conclude(run, test, { status: 'FAIL', message: describeTimeout(timeout, now) });
}

/** An error logged under `--exitonerror` fails the test that is running. */
function failIfExiting(run: Run, test: RunningTest): boolean {
  const exit = run.stop.signal.aborted ? undefined : exitVerdict(run);
  if (exit) conclude(run, test, exit);
  return exit !== undefined;
}

function* runTeardown(run: Run, test: RunningTest, teardown: NonNullable<Test['teardown']>): Task<void> {
  const before = test.status === 'PASS' ? PASSED : { status: test.status, message: test.message };
  run.scopes.setTest('${TEST_STATUS}', test.status);
  run.scopes.setTest('${TEST_MESSAGE}', test.message);
  test.inTeardown = true;
  const outcome = yield* callFixture(run, teardown, 'TEARDOWN');
  test.inTeardown = false;
  test.status = before.status;
  const failure = failureAtTop(test, outcome);
  if (failure) conclude(run, test, afterTeardown('test', before, failure), failure);
  // The teardown may have set a tag that excuses the failure.
  else Object.assign(test, skipOnFailure(run, test.tags, { status: test.status, message: test.message }));
}

/** `Pass Execution` ends here and leaves its message. */
function failureAtTop(test: RunningTest, outcome: Outcome): Failure | undefined {
  if (outcome?.kind === 'PASS' && test.status !== 'SKIP') test.message = outcome.message;
  return fixtureFailure(outcome);
}

function conclude(run: Run, test: RunningTest, verdict: Verdict, failure?: Failure): void {
  const { status, message } = skipOnFailure(run, test.tags, verdict);
  test.status = status;
  test.message = message;
  if (status === 'FAIL') noteFailure(run, { fatal: failure?.fatal || hasTag(test.tags, 'robot:exit-on-failure') });
}
