/** The engine's results and events in the API's terms. All is copied, so that a program may change what it gets. */
import type * as Engine from '../results/events';
import type { ResultStore } from '../results/store/result-store';
import { timestampFormatter } from '../results/timestamps';
import type { ExecutionError, Item, Message, Result, ResultNode, RunEvent } from './result';

type FormatTime = (time: Engine.Timestamp | undefined) => string | undefined;

/** Failed suite teardowns have been applied to the tests. */
export function toResult(store: ResultStore): Result {
  const formatTime = timeFormatter();
  const items: Item[] = [];
  for (let row = 0; row < store.size; row++) {
    const body = items[store.parent(row)]?.body;
    const node = store.node(row);
    const logged = store.message(row);
    if (logged) body?.push({ type: 'MESSAGE', ...toLogged(logged, formatTime) });
    if (!node) continue;
    const item: Item = Object.assign(toNode(node), {
      status: store.status(row) ?? 'FAIL',
      message: store.text(row),
      startTime: formatTime(store.time(row)),
      elapsed: store.elapsed(row) / 1000,
      body: [],
    });
    items[row] = item;
    body?.push(item);
  }
  const [suite] = items;
  if (suite?.type !== 'SUITE') throw new Error('The result has no suite.');
  return { suite, errors: store.errors.map((error) => toError(error, formatTime)) };
}

/** For one run. It gives nothing for the events that only the page has a use for. */
export function eventTranslator(): (event: Engine.ResultEvent) => RunEvent | undefined {
  const formatTime = timeFormatter();
  const open: { node: ResultNode; startTime: string | undefined }[] = [];
  return (event) => {
    switch (event.kind) {
      case 'start': {
        const started = { node: toNode(event.node), startTime: formatTime(event.time) };
        open.push(started);
        return { kind: 'start', ...started, ...(event.node.type === 'SUITE' && { testCount: event.node.testCount }) };
      }
      case 'end': {
        const { status, message, elapsed, node } = event;
        const started = open.pop();
        const changed = node && { node: toNode(node) };
        return started && { kind: 'end', ...started, ...changed, status, message, elapsed: elapsed / 1000 };
      }
      case 'message':
        return { kind: 'message', ...toLogged(event, formatTime) };
      case 'error':
        return { kind: 'error', ...toError(event, formatTime) };
      case 'console':
        return { kind: 'console', text: event.text, stream: event.stream };
      default:
        return undefined;
    }
  };
}

function timeFormatter(): FormatTime {
  const format = timestampFormatter();
  return (time) => (time === undefined ? undefined : format(time));
}

function toLogged({ level, text, html, time }: Engine.LogMessage, formatTime: FormatTime): Omit<Message, 'type'> {
  return { level, text, html, time: formatTime(time) };
}

function toError(error: Engine.ErrorEvent, formatTime: FormatTime): ExecutionError {
  return { ...toLogged(error, formatTime), source: error.source, line: error.line };
}

function toNode(node: Engine.ResultNode): ResultNode {
  switch (node.type) {
    case 'SUITE': {
      const { type, name, doc, metadata, rpa, source } = node;
      return { type, name, doc, metadata: Object.fromEntries(metadata), rpa, source };
    }
    case 'TEST':
      return { ...node, tags: [...node.tags] };
    case 'KEYWORD':
    case 'SETUP':
    case 'TEARDOWN':
      return { ...node, args: [...node.args], assign: [...node.assign], tags: [...node.tags] };
    case 'FOR':
      return { ...node, assign: [...node.assign], values: [...node.values] };
    case 'ITERATION':
      return { ...node, assign: Object.fromEntries(node.assign) };
    case 'TRY':
    case 'EXCEPT':
    case 'FINALLY':
      return { ...node, patterns: [...node.patterns] };
    case 'VAR':
    case 'RETURN':
    case 'ERROR':
      return { ...node, values: [...node.values] };
    default:
      return { ...node };
  }
}
