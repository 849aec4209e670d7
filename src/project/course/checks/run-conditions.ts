import type { Status } from '../../../results/events';
import type { ResultStore, Row } from '../../../results/store/result-store';
import { hasTag } from '../../../text/tags';
import { listItems } from '../../../text/wording';
import { type Check, firstShortfall, type Shortfall } from './check';
import { judgeLog, nameOf, outermostCalls, placeOf, type Stretch } from './log-conditions';
import { matchesLoosely, matchesText, nearMiss, quote } from './patterns';

export interface RunOutcome {
  readonly store: ResultStore;
  /** Why the run did not start, or was cut short. */
  readonly problem?: string;
}

const PAST: Record<Status, string> = { PASS: 'passed', FAIL: 'failed', SKIP: 'was skipped', 'NOT RUN': 'was not run' };
const WANTED: Record<Status, string> = { PASS: 'pass', FAIL: 'fail', SKIP: 'be skipped', 'NOT RUN': 'not run' };

export function looksAtRun({ status, message, tags, selects, runs, fails, logs, neverLogs }: Check): boolean {
  return [status, message, tags, selects, runs, fails, logs, neverLogs].some((condition) => condition !== undefined);
}

export function judgeRun(check: Check, { store, problem }: RunOutcome): Shortfall | undefined {
  if (problem !== undefined) return { reason: problem };
  if (store.tests.length === 0) return { reason: `No test was run.${firstError(store)}` };
  if (check.keyword) return firstShortfall(check.keyword, (pattern) => judgeKeyword(check, store, pattern));

  const names = store.tests.map((row) => nameOf(store, row));
  const missing = check.test?.find((pattern) => !names.some((name) => matchesLoosely(name, pattern)));
  if (missing !== undefined)
    return { reason: `No test named ${quote(missing)} was run.${nearMiss(missing, names) || firstError(store)}` };
  const tests = store.tests.filter(
    (row) => check.test?.some((each) => matchesLoosely(nameOf(store, row), each)) ?? true,
  );
  const stretches: Stretch[] = check.test
    ? tests.map((row) => ({ label: `Test ${quote(nameOf(store, row))}`, roots: [row] }))
    : [{ label: 'The run', roots: [0] }];
  return (
    (check.selects && judgeSelection(check.selects, names)) ??
    firstShortfall(tests, (row) => judgeTest(check, store, row)) ??
    firstShortfall(stretches, (stretch) => judgeLog(check, store, stretch))
  );
}

function judgeKeyword(check: Check, store: ResultStore, pattern: string): Shortfall | undefined {
  const [label, roots] = [`Keyword ${quote(pattern)}`, outermostCalls(store, pattern)];
  return roots.length === 0 ? { reason: `${label} was never called.` } : judgeLog(check, store, { label, roots });
}

function judgeTest({ status, message, tags }: Check, store: ResultStore, row: Row): Shortfall | undefined {
  const node = store.node(row);
  const [actual = 'FAIL', text, label] = [store.status(row), store.text(row), `Test ${quote(nameOf(store, row))}`];
  const place = placeOf(store, row);
  if (status === 'PASS' && actual === 'FAIL')
    return { reason: `${label} failed: ${firstLines(text)}`, ...placeOf(store, failedStep(store, row)) };
  if (status !== undefined && actual !== status)
    return { reason: `${label} ${PAST[actual]}, but it should ${WANTED[status]}.`, ...place };
  if (message !== undefined && !matchesText(text, message))
    return { reason: `${label} ended with the message ${quote(text)}, not ${quote(message)}.`, ...place };
  const own = node?.type === 'TEST' ? node.tags : [];
  const tag = tags?.find((each) => !hasTag(own, each));
  if (tag === undefined) return undefined;
  const others = own.length === 0 ? 'It has no tags.' : `It has ${listItems(own)}.`;
  return { reason: `${label} does not have the tag ${quote(tag)}. ${others}`, ...place };
}

function judgeSelection(patterns: readonly string[], names: readonly string[]): Shortfall | undefined {
  const missing = patterns.find((pattern) => !names.some((name) => matchesLoosely(name, pattern)));
  if (missing !== undefined) return { reason: `Test ${quote(missing)} was left out, but it should run.` };
  const extra = names.find((name) => !patterns.some((pattern) => matchesLoosely(name, pattern)));
  return extra === undefined ? undefined : { reason: `Test ${quote(extra)} was run, but it should be left out.` };
}

function failedStep(store: ResultStore, test: Row): Row {
  return store.children(test).find((row) => store.status(row) === 'FAIL' && store.node(row)?.line) ?? test;
}

/** An error in the data is the likeliest reason for a test that is not there. */
function firstError({ errors }: ResultStore): string {
  const error = errors.find(({ level }) => level === 'ERROR');
  return error ? ` ${firstLines(error.text)}` : '';
}

const MAX_MESSAGE_LINES = 4;
const MAX_MESSAGE_LENGTH = 400;

function firstLines(message: string): string {
  const start = message.slice(0, MAX_MESSAGE_LENGTH).split('\n').slice(0, MAX_MESSAGE_LINES).join('\n');
  return start === message ? message : `${start}…`;
}
