/** A result that a program may have changed or made, checked and put back in the engine's store. */
import * as v from 'valibot';
import type { ResultNode, Status } from '../results/events';
import { MAX_DEPTH, MAX_SUITE_DEPTH, mayContain } from '../results/nesting';
import { ResultStore } from '../results/store/result-store';
import { type SettledSuiteNode, suiteStatus } from '../results/suite-teardown';
import { MESSAGE, NODE, OUTCOME, RESULT } from './result-schemas';

interface OpenItem extends v.InferOutput<typeof OUTCOME> {
  readonly type: ResultNode['type'];
  /** How many tests had ended when it started. */
  readonly testsBefore: number;
  /** The position in `body` that has been reached. */
  index: number;
}

/** Throws a `TypeError` that says where the result is invalid. */
export function toStore(result: unknown): ResultStore {
  const store = new ResultStore();
  const testStatuses: Status[] = [];
  // A result may be nested deeper than calls can.
  const open: OpenItem[] = [];
  const placeOf = (): string => `result.suite${open.map(({ index }) => `.body[${index}]`).join('')}`;

  function start(item: unknown): void {
    const fields = checked(NODE, item, placeOf);
    const outcome = checked(OUTCOME, item, placeOf);
    const { type } = fields;
    const parent = open.at(-1)?.type;
    if (!mayContain(parent, type)) throw new TypeError(`${placeOf()}: A ${parent} cannot hold a ${type}.`);
    const limit = type === 'SUITE' ? MAX_SUITE_DEPTH : MAX_DEPTH;
    if (open.length >= limit) throw new TypeError(`The result is nested more than ${limit} levels deep.`);
    const started: ResultNode | SettledSuiteNode = type === 'SUITE' ? { ...fields, settled: true } : fields;
    store.add({ kind: 'start', node: started, time: outcome.startTime });
    open.push({ ...outcome, type, testsBefore: testStatuses.length, index: -1 });
  }

  function end({ type, status, message, elapsed, testsBefore }: OpenItem): void {
    if (type === 'TEST') testStatuses.push(status);
    // A suite's status follows from its tests, also when they have been changed.
    const settled = type === 'SUITE' ? suiteStatus(testStatuses.slice(testsBefore)) : status;
    store.add({ kind: 'end', status: settled, message, elapsed: Math.round(elapsed * 1000) });
    open.pop();
  }

  const { suite, errors } = checked(RESULT, result, () => 'result');
  start(suite);
  for (let item = open.at(-1); item; item = open.at(-1)) {
    const child = item.body[++item.index];
    if (!child) end(item);
    else if (child.type !== 'MESSAGE') start(child);
    else store.add({ kind: 'message', time: undefined, ...checked(MESSAGE, child, placeOf) });
  }
  for (const error of errors) store.add({ kind: 'error', time: undefined, ...error });
  return store;
}

function checked<Output>(schema: v.GenericSchema<unknown, Output>, value: unknown, placeOf: () => string): Output {
  const outcome = v.safeParse(schema, value, { abortEarly: true });
  if (outcome.success) return outcome.output;
  const [issue] = outcome.issues;
  const path = (issue.path ?? []).map(({ key }) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  throw new TypeError(`${placeOf()}${path.join('')}: ${issue.message}.`);
}
