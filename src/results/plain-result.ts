/** A whole result as plain nested data, for code in another language to read and change. */
import { type EventListener, joined, type LogMessage, type ResultNode, type Timestamp } from './events';
import { toLevel, toStatus } from './reading/result-builder';
import { combineSuites } from './rebot/combine';
import { mergeSuites } from './rebot/merge';
import { reduceResult } from './rebot/reduce';
import { toStore, toSuiteTree } from './rebot/suite-tree';
import { outlineInto } from './store/outline';
import { ResultStore, type Row } from './store/result-store';
import { createWriter, type OutputFormat } from './writing/write-result';

export { readResultBytes } from './reading/read-result';

/** A whole result, which sends its events when it is asked to. */
export type Replay = (listener: EventListener) => void;

interface PlainMessage extends LogMessage {
  readonly type: 'MESSAGE';
}

type PlainNode = ResultNode & {
  /** Its row in the store that it came from. */
  readonly row?: Row;
  readonly status: string;
  readonly message: string;
  readonly time?: Timestamp;
  readonly elapsed: number;
  /** In the order of the log: a setup first and a teardown last. */
  readonly children: readonly (PlainNode | PlainMessage)[];
};

/** Failed suite teardowns are applied to the tests. */
export interface PlainResult {
  readonly suite: PlainNode | PlainMessage;
  readonly errors: readonly PlainMessage[];
}

/** Several results are combined under a new root, unless they are merged. */
export function joinPlainly(
  given: readonly ResultStore[],
  { merge, flattenKeywords }: { merge: boolean; flattenKeywords: readonly string[] },
): PlainResult {
  const stores = given.map((store) => reduceResult(store, { flattenKeywords }));
  if (stores[0] && stores.length === 1) return toPlain(stores[0]);
  const roots = stores.map((store) => toSuiteTree(store));
  return toPlain(toStore(merge ? mergeSuites(roots) : combineSuites(roots), stores));
}

/** Rows that stay keep what plain data does not show: their places in the source and their explanations. */
export function modifyPlainly(result: Replay, modify: (plain: PlainResult) => PlainResult): Replay {
  const store = new ResultStore();
  result(store.add);
  const { suite } = modify(toPlain(store));
  // Sending it once here finds whatever is invalid in it.
  send(suite, store, () => undefined);
  return (listener) => {
    send(suite, store, listener);
    for (const { row: _row, ...error } of store.errors) listener(error);
  };
}

export function writePlain({ suite, errors }: PlainResult, format: OutputFormat): string {
  const chunks: string[] = [];
  const writer = createWriter(format, (chunk) => chunks.push(chunk), {});
  const outline = new ResultStore();
  send(suite, undefined, joined(writer.add, outlineInto(outline)));
  for (const error of errors) outline.add({ kind: 'error', ...messageOf(error) });
  writer.finish(outline);
  return chunks.join('');
}

function toPlain(store: ResultStore): PlainResult {
  const plainMessage = ({ level, text, html, time }: LogMessage): PlainMessage => ({
    type: 'MESSAGE',
    level,
    text,
    html,
    time,
  });
  function plainRow(row: Row): PlainNode | PlainMessage {
    const node = store.node(row);
    if (!node) return plainMessage(store.message(row) ?? { level: 'INFO', text: '', html: false, time: undefined });
    const verdict = { status: store.status(row) ?? 'FAIL', message: store.text(row) };
    const children = store.children(row).map(plainRow);
    return { ...node, ...verdict, row, time: store.time(row), elapsed: store.elapsed(row), children };
  }
  return { suite: plainRow(0), errors: store.errors.map(plainMessage) };
}

function send(item: PlainNode | PlainMessage, origin: ResultStore | undefined, listener: EventListener): void {
  if (item.type === 'MESSAGE') {
    listener({ kind: 'message', ...messageOf(item) });
    return;
  }
  const { row = -1, status, message, time, elapsed, children, ...fields } = item;
  const earlier = row < 0 ? undefined : origin?.node(row);
  const place = earlier && fields.type !== 'SUITE' && { source: earlier.source, line: earlier.line };
  listener({ kind: 'start', node: { ...place, ...fields, ...(fields.type === 'SUITE' && { settled: true }) }, time });
  const values = earlier && origin?.resolvedArguments(row);
  if (values) listener({ kind: 'arguments', values });
  const comparison = earlier && origin?.comparison(row);
  if (comparison) listener(comparison);
  for (const child of children) send(child, origin, listener);
  listener({ kind: 'end', status: toStatus(status), message, elapsed });
}

function messageOf({ level, text, html, time }: PlainMessage): LogMessage {
  return { level: toLevel(level), text, html, time };
}
