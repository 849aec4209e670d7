import type { Status } from '../../../results/events';
import { NO_ROW, type ResultStore, type Row } from '../../../results/store/result-store';
import { failureMessage, failureOrigins } from '../../log/model/failures';
import { parseStatusMessage, plainText } from '../../log/model/labels';

/** From the least to the most worth knowing. A line that ran several times shows the last of these that it had. */
const OUTCOMES = ['not-run', 'handled', 'passed', 'skipped', 'failed'] as const;
/** `handled` is a failure that something caught or expected. */
export type Outcome = (typeof OUTCOMES)[number];

const OUTCOME_OF_STATUS = { 'NOT RUN': 'not-run', FAIL: 'handled', PASS: 'passed', SKIP: 'skipped' } as const;

export interface LineResult {
  readonly outcome: Outcome;
  /** The first row of the log that had this outcome here. */
  readonly row: Row;
  readonly failure?: string;
}

/** By source and line. */
export type LineResults = ReadonlyMap<string, ReadonlyMap<number, LineResult>>;

export function lineResults(store: ResultStore): LineResults {
  const files = new Map<string, Map<number, LineResult>>();
  const record = (row: Row, outcome: Outcome, failure?: string): void => {
    const node = store.node(row);
    if (!node?.source || !node.line || node.type === 'SUITE') return;
    const lines = files.get(node.source) ?? new Map<number, LineResult>();
    files.set(node.source, lines);
    const known = lines.get(node.line);
    const isNews = !known || OUTCOMES.indexOf(outcome) > OUTCOMES.indexOf(known.outcome) || (failure && !known.failure);
    if (isNews) lines.set(node.line, { outcome, row, failure });
  };

  // Most rows of a large log are the same few steps, ending as they did the time before.
  const lastStatuses = new Array<Status | undefined>(store.nodes.length);
  for (let row = 0; row < store.size; row++) {
    const status = store.status(row);
    if (!status || status === lastStatuses[store.nodeIndex(row)]) continue;
    lastStatuses[store.nodeIndex(row)] = status;
    if (!repeatsALine(store, row)) record(row, OUTCOME_OF_STATUS[status]);
  }
  const seen = new Set<Row>();
  for (const origin of failureOrigins(store)) {
    const message = plainText(parseStatusMessage(failureMessage(store, origin)));
    let isPlaced = false;
    for (let row = origin; row !== NO_ROW && !seen.has(row); row = store.parent(row)) {
      seen.add(row);
      const node = store.node(row);
      if (isPlaced && repeatsALine(store, row)) continue;
      // The message goes where the failure began, and on each call that leads there.
      record(row, 'failed', !isPlaced || (node && 'args' in node) ? message : undefined);
      isPlaced ||= node?.line !== undefined;
    }
  }
  return files;
}

/** A round is told by its loop, and an IF or a TRY by its branches. */
function repeatsALine(store: ResultStore, row: Row): boolean {
  const type = store.node(row)?.type;
  return type === 'ITERATION' || type === 'IF/ELSE ROOT' || type === 'TRY/EXCEPT ROOT';
}
