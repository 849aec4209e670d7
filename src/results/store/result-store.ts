import { HTML_FLAG, MESSAGE_LEVELS, STATUSES } from '../codes';
import type {
  ComparisonEvent,
  EndEvent,
  ErrorEvent,
  EventListener,
  LogMessage,
  MessageLevel,
  ResultNode,
  Status,
  Timestamp,
} from '../events';
import { fingerprint } from '../fingerprint';
import { afterSuiteTeardown, isSettled, suiteStatus, type Verdict } from '../suite-teardown';
import type { Columns } from './columns';
import { type ExecutionError, emptyContents, type StoreContents } from './contents';

export type { ExecutionError };

/** A row's position in tree order, which never changes. The root suite is row 0. */
export type Row = number;
export const NO_ROW: Row = -1;

const NO_NODE = -1;
const RECENT_TEXT_SLOTS = 4093;

/**
 * A whole result, flat and append-only. Every node and every message is a row, and a row's subtree is the rows from
 * it up to `end(row)`. It can be read while it grows.
 */
export class ResultStore {
  /** Grows with every change, for those who draw the store. */
  revision = 0;
  /** The innermost open row. */
  openRow: Row = NO_ROW;
  readonly suites: Row[];
  readonly tests: Row[];
  readonly errors: ExecutionError[];
  /** The distinct nodes and texts, to which rows refer by `nodeIndex` and `textIndex`. Text 0 is empty. */
  readonly nodes: ResultNode[];
  readonly texts: string[];

  private readonly columns: Columns;
  private readonly nodeIndices = new Map<ResultNode, number>();
  private readonly recentTexts = new Int32Array(RECENT_TEXT_SLOTS);
  private readonly warnings = new Map<string, Row>();

  constructor(readonly contents: StoreContents = emptyContents()) {
    this.suites = contents.suites;
    this.tests = contents.tests;
    this.errors = contents.errors;
    this.nodes = contents.nodes;
    this.texts = contents.texts;
    this.columns = contents.columns;
  }

  readonly add: EventListener = (event) => {
    this.revision++;
    switch (event.kind) {
      case 'start':
        this.open(event.node, event.time);
        break;
      case 'end':
        this.close(event);
        break;
      case 'message':
        this.log(event);
        break;
      case 'error':
        this.errors.push({ ...event, row: this.rowOfError(event) });
        break;
      case 'arguments':
        this.contents.argumentValues.set(this.openRow, event.values);
        break;
      case 'comparison':
        this.contents.comparisons.set(this.openRow, event);
        break;
      case 'traceback':
        this.contents.tracebacks.set(this.openRow, event.text);
        break;
      case 'console':
        break;
    }
  };

  get size(): number {
    return this.columns.size;
  }

  /** Whether the root suite has ended. */
  get isComplete(): boolean {
    return this.size > 0 && this.openRow === NO_ROW;
  }

  /** `undefined` for a message. */
  node(row: Row): ResultNode | undefined {
    const index = this.nodeIndex(row);
    return index === NO_NODE ? undefined : this.nodes[index];
  }

  /** Negative for a message. */
  nodeIndex(row: Row): number {
    return this.columns.node[row] ?? NO_NODE;
  }

  isMessage(row: Row): boolean {
    return this.columns.node[row] === NO_NODE;
  }

  isOpen(row: Row): boolean {
    return this.columns.end[row] === 0;
  }

  parent(row: Row): Row {
    return this.columns.parent[row] ?? NO_ROW;
  }

  /** The first row after this one's subtree, which is its next sibling if it has one. */
  end(row: Row): Row {
    return this.columns.end[row] || this.columns.size;
  }

  children(row: Row): Row[] {
    const children: Row[] = [];
    for (let child = row + 1, end = this.end(row); child < end; child = this.end(child)) children.push(child);
    return children;
  }

  /** `undefined` for a message and for a row that is still open. */
  status(row: Row): Status | undefined {
    return this.isOpen(row) || this.isMessage(row) ? undefined : STATUSES[this.columns.state[row] ?? 0];
  }

  /** A message's text, or the message that a node ended with. */
  text(row: Row): string {
    return this.texts[this.textIndex(row)] ?? '';
  }

  textIndex(row: Row): number {
    return this.columns.text[row] ?? 0;
  }

  /** `undefined` for a node. */
  level(row: Row): MessageLevel | undefined {
    return this.isMessage(row) ? MESSAGE_LEVELS[(this.columns.state[row] ?? 0) & ~HTML_FLAG] : undefined;
  }

  /** `undefined` for a node. */
  message(row: Row): LogMessage | undefined {
    const level = this.level(row);
    const html = ((this.columns.state[row] ?? 0) & HTML_FLAG) !== 0;
    return level && { level, text: this.text(row), html, time: this.time(row) };
  }

  /** When a node started or a message was logged. */
  time(row: Row): Timestamp | undefined {
    const time = this.columns.time[row];
    return Number.isNaN(time) ? undefined : time;
  }

  /** Microseconds; 0 while the row is open. */
  elapsed(row: Row): number {
    return this.columns.elapsed[row] ?? 0;
  }

  resolvedArguments(row: Row): readonly string[] | undefined {
    return this.contents.argumentValues.get(row);
  }

  comparison(row: Row): ComparisonEvent | undefined {
    return this.contents.comparisons.get(row);
  }

  traceback(row: Row): string | undefined {
    return this.contents.tracebacks.get(row);
  }

  /** How a test or suite ended in the run, if the teardown of a parent suite has changed that since. */
  verdictBeforeTeardown(row: Row): Verdict | undefined {
    return this.contents.verdictsBeforeTeardown.get(row);
  }

  /** Sets when the innermost open row started, which an output file tells only at the row's end. */
  setStartTime(time: Timestamp | undefined): void {
    this.columns.time[this.openRow] = time ?? Number.NaN;
  }

  /** Fails what a killed run left open, as of the latest time that is known. */
  closeOpenRows(message: string): void {
    let latest = 0;
    for (let row = this.size - 1; row !== NO_ROW; row = this.parent(row)) {
      latest = Math.max(latest, (this.time(row) ?? 0) + this.elapsed(row));
    }
    while (this.openRow !== NO_ROW) {
      this.add({ kind: 'end', status: 'FAIL', message, elapsed: latest - (this.time(this.openRow) ?? latest) });
    }
  }

  private open(node: ResultNode, time: Timestamp | undefined): void {
    this.openRow = this.columns.append(this.internNode(node), this.openRow, time);
    if (node.type === 'TEST') this.tests.push(this.openRow);
    else if (node.type === 'SUITE') this.suites.push(this.openRow);
  }

  private close(event: EndEvent): void {
    const { columns, openRow: row } = this;
    if (row === NO_ROW) return;
    if (event.node !== undefined) this.replaceNode(row, event.node);
    columns.end[row] = columns.size;
    columns.elapsed[row] = event.elapsed;
    this.setVerdict(row, event);
    this.openRow = this.parent(row);
    const node = this.node(row);
    if (node?.type === 'SUITE' && !isSettled(node)) this.applyTeardown(row);
  }

  private log({ level, text, html, time }: LogMessage): void {
    if (this.openRow === NO_ROW) return;
    const { columns } = this;
    const row = columns.append(NO_NODE, this.openRow, time);
    columns.end[row] = row + 1;
    columns.state[row] = MESSAGE_LEVELS.indexOf(level) | (html ? HTML_FLAG : 0);
    columns.text[row] = this.internText(text);
    if (level === 'WARN' || level === 'ERROR') this.warnings.set(`${time} ${text}`, row);
  }

  private rowOfError(error: ErrorEvent): Row {
    const last = this.size - 1;
    if (this.level(last) === error.level && this.text(last) === error.text) return last;
    return this.warnings.get(`${error.time} ${error.text}`) ?? this.openRow;
  }

  private setVerdict(row: Row, { status, message }: Verdict): void {
    this.columns.state[row] = STATUSES.indexOf(status);
    this.columns.text[row] = this.internText(message);
  }

  private applyTeardown(suite: Row): void {
    const last = this.children(suite).findLast((row) => this.node(row)?.type === 'TEARDOWN');
    const teardown = last === undefined ? undefined : this.verdict(last);
    if (teardown?.status !== 'FAIL' && teardown?.status !== 'SKIP') return;
    for (const test of this.rowsWithin(this.tests, suite)) {
      this.revise(test, afterSuiteTeardown(this.verdict(test), teardown));
    }
    for (const row of this.rowsWithin(this.suites, suite)) {
      const statuses = this.rowsWithin(this.tests, row).map((test) => this.verdict(test).status);
      if (statuses.length === 0) continue;
      const verdict = { status: suiteStatus(statuses), message: this.text(row) };
      // A run reports the suite itself after its teardown, so it has no earlier verdict.
      if (row === suite) this.setVerdict(row, verdict);
      else this.revise(row, verdict);
    }
  }

  /** Those of the ascending `rows`, such as `tests`, that lie in the subtree of `root`. */
  rowsWithin(rows: readonly Row[], root: Row): Row[] {
    return rows.slice(countBefore(rows, root), countBefore(rows, this.end(root)));
  }

  private verdict(row: Row): Verdict {
    return { status: this.status(row) ?? 'FAIL', message: this.text(row) };
  }

  private revise(row: Row, verdict: Verdict): void {
    if (!this.contents.verdictsBeforeTeardown.has(row))
      this.contents.verdictsBeforeTeardown.set(row, this.verdict(row));
    this.setVerdict(row, verdict);
  }

  private replaceNode(row: Row, node: ResultNode): void {
    // An iteration's node belongs to its row alone, so the old one need not be kept.
    if (node.type === 'ITERATION' && this.node(row)?.type === 'ITERATION') this.nodes[this.nodeIndex(row)] = node;
    else this.columns.node[row] = this.internNode(node);
  }

  private internNode(node: ResultNode): number {
    if (node.type === 'ITERATION' || node.type === 'TEST') return this.nodes.push(node) - 1;
    let index = this.nodeIndices.get(node);
    if (index === undefined) {
      index = this.nodes.push(node) - 1;
      this.nodeIndices.set(node, index);
    }
    return index;
  }

  /** Repeats come close together, in a loop or as a failure climbs, so only recent texts are looked up. */
  private internText(text: string): number {
    if (text === '') return 0;
    const slot = fingerprint(text) % RECENT_TEXT_SLOTS;
    let index = this.recentTexts[slot] ?? 0;
    if (this.texts[index] !== text) {
      index = this.texts.push(text) - 1;
      this.recentTexts[slot] = index;
    }
    return index;
  }
}

function countBefore(rows: readonly Row[], row: Row): number {
  let low = 0;
  let high = rows.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((rows[middle] ?? row) < row) low = middle + 1;
    else high = middle;
  }
  return low;
}
