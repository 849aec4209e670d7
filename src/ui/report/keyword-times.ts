import type { ResultStore, Row } from '../../results/store/result-store';

export interface KeywordTime {
  readonly name: string;
  readonly owner: string;
  calls: number;
  /** Microseconds in the keyword and all that it called. A recursive call counts once. */
  total: number;
  /** Microseconds in the keyword but not in the keywords that it called. */
  own: number;
  /** Its slowest call. */
  slowest: Row;
}

/** The time that each keyword took over the whole result, in one pass. */
export function keywordTimes(store: ResultStore): KeywordTime[] {
  const byName = new Map<string, KeywordTime>();
  const byNode = store.nodes.map((node) => {
    if (!('args' in node)) return undefined;
    const [name, owner] = [node.sourceName ?? node.name, node.owner ?? ''];
    const key = `${owner}\n${name}`;
    if (!byName.has(key)) byName.set(key, { name, owner, calls: 0, total: 0, own: 0, slowest: 0 });
    return byName.get(key);
  });
  const outermostEnd = new Map<KeywordTime, Row>();
  const callers: Row[] = [];
  for (let row = 0; row < store.size; row++) {
    const time = store.isMessage(row) ? undefined : byNode[store.nodeIndex(row)];
    if (!time || store.status(row) === 'NOT RUN') continue;
    const elapsed = store.elapsed(row);
    let caller = callers.at(-1);
    for (; caller !== undefined && store.end(caller) <= row; caller = callers.at(-1)) callers.pop();
    const callerTime = caller === undefined ? undefined : byNode[store.nodeIndex(caller)];
    if (callerTime) callerTime.own -= elapsed;
    callers.push(row);
    time.own += elapsed;
    if (time.calls++ === 0 || elapsed > store.elapsed(time.slowest)) time.slowest = row;
    if (row < (outermostEnd.get(time) ?? 0)) continue;
    time.total += elapsed;
    outermostEnd.set(time, store.end(row));
  }
  // Old outputs round to milliseconds, so the parts can add up to more than the whole.
  return [...byName.values()].filter((time) => time.calls > 0).map((time) => ({ ...time, own: Math.max(0, time.own) }));
}
