import { flatCopy } from '../../text/cache';
import { MESSAGE_LEVELS, STATUSES } from '../codes';
import type { LogMessage, MessageLevel, ResultNode, Status, Timestamp } from '../events';
import { MAX_SUITE_DEPTH, mayContain } from '../nesting';
import { hasMisplacedFixture, replayInFixtureOrder } from '../store/fixture-order';
import { replayErrors } from '../store/replay';
import { ResultStore } from '../store/result-store';
import { isSettled, type SettledSuiteNode, suiteStatus } from '../suite-teardown';
import { timestampParser } from '../timestamps';
import { type Draft, type NodeType, toNode } from './draft';
import { refuse } from './errors';
import { KnownNodes } from './known-nodes';
import { MAX_ROWS } from './limits';

const CUT_OFF = 'The output file ends before this had finished.';

/** A row holds one of these until its own node is known. Only the type matters. */
const UNREAD_SUITE: ResultNode = { type: 'SUITE', name: '', doc: '', metadata: [], rpa: false };
const UNREAD_TEST: ResultNode = { type: 'TEST', name: '', doc: '', tags: [] };
const UNREAD_ITERATION: ResultNode = { type: 'ITERATION', assign: [] };
const UNREAD_STEP: ResultNode = { type: 'GROUP', name: '' };

/** Fills a store from what either format's reader finds. */
export class ResultBuilder {
  readonly store = new ResultStore();
  readonly notices = new Set<string>();
  generator = '';
  rpa = false;

  private readonly parseTime = timestampParser();
  private readonly drafts: Draft[] = [];
  private readonly knownNodes = new KnownNodes();

  /** The innermost open node. */
  get draft(): Draft | undefined {
    return this.drafts.at(-1);
  }

  private get isFromRun(): boolean {
    return /^robot(\s|$)/i.test(this.generator);
  }

  toTime(text: string | undefined): Timestamp | undefined {
    if (text === undefined || text === '' || text === 'N/A') return undefined;
    return this.parseTime(text) ?? refuse(`'${text.slice(0, 40)}' is not a timestamp.`);
  }

  open(draft: Draft): void {
    const parent = this.draft?.type;
    if (parent === undefined && this.store.size > 0) refuse('The file has more than one top-level suite.');
    if (!mayContain(parent, draft.type)) refuse(`A ${draft.type} cannot be inside ${parent ?? 'the top level'}.`);
    if (draft.type === 'SUITE' && this.drafts.length === MAX_SUITE_DEPTH) {
      refuse(`Suites are nested more than ${MAX_SUITE_DEPTH} deep.`);
    }
    this.checkSize();
    this.drafts.push(draft);
    this.store.add({ kind: 'start', node: placeholder(draft.type), time: undefined });
  }

  close(): void {
    const { store } = this;
    const draft = this.drafts.pop();
    if (draft === undefined) return;
    const status = draft.type === 'SUITE' ? this.statusOfSuite() : draft.status;
    const elapsed = draft.elapsed ?? store.children(store.openRow).reduce((sum, row) => sum + store.elapsed(row), 0);
    store.setStartTime(draft.time);
    store.add({ kind: 'end', status, message: flatCopy(draft.message), elapsed, node: this.nodeOf(draft) });
  }

  log(message: LogMessage): void {
    this.checkSize();
    this.store.add({
      kind: 'message',
      level: message.level,
      text: flatCopy(message.text),
      html: message.html,
      time: message.time,
    });
  }

  addError(message: LogMessage): void {
    this.checkSize();
    this.store.add({ kind: 'error', ...message });
  }

  /** Ends what a truncated file leaves open. Each spans the times that are known inside it. */
  closeUnfinished(): void {
    const { store } = this;
    for (let draft = this.draft; draft; draft = this.draft) {
      if (draft.elapsed === undefined) {
        const timed = store.children(store.openRow).filter((row) => store.time(row) !== undefined);
        const [first, last] = [timed[0], timed.at(-1)];
        draft.time ??= first === undefined ? undefined : store.time(first);
        draft.elapsed = last === undefined ? 0 : (store.time(last) ?? 0) + store.elapsed(last) - (draft.time ?? 0);
        draft.message ||= CUT_OFF;
      }
      this.close();
    }
  }

  /** The store, or a corrected copy of it if a tool has rearranged the members of JSON objects. */
  storeInOrder(): ResultStore {
    const root = this.store.node(0);
    const isHeaderKnown = root?.type === 'SUITE' && root.rpa === this.rpa && isSettled(root) !== this.isFromRun;
    if (isHeaderKnown && !hasMisplacedFixture(this.store)) return this.store;
    const copy = new ResultStore();
    const header = { rpa: this.rpa, settled: !this.isFromRun };
    replayInFixtureOrder(this.store, 0, (event) => {
      copy.add(
        event.kind === 'start' && event.node.type === 'SUITE'
          ? { ...event, node: { ...event.node, ...header } }
          : event,
      );
    });
    replayErrors(this.store, copy.add);
    return copy;
  }

  private checkSize(): void {
    if (this.store.size + this.store.errors.length >= MAX_ROWS) refuse('The file has more than 20 million rows.');
  }

  /** Old versions ignored failed tests that were not critical, so what the file says is not used. */
  private statusOfSuite(): Status {
    const { store } = this;
    return suiteStatus(store.rowsWithin(store.tests, store.openRow).map((test) => store.status(test) ?? 'FAIL'));
  }

  private nodeOf(draft: Draft): ResultNode | SettledSuiteNode {
    const isStep = draft.type !== 'SUITE' && draft.type !== 'TEST' && draft.type !== 'ITERATION';
    if (isStep) return this.knownNodes.nodeOf(draft);
    const node = toNode(draft, this.rpa);
    return node.type === 'SUITE' && !this.isFromRun ? { ...node, settled: true } : node;
  }
}

function placeholder(type: NodeType): ResultNode {
  if (type === 'SUITE') return UNREAD_SUITE;
  if (type === 'TEST') return UNREAD_TEST;
  return type === 'ITERATION' ? UNREAD_ITERATION : UNREAD_STEP;
}

export function toStatus(text: string): Status {
  const known = STATUSES.find((status) => status === text);
  if (known) return known;
  return /^NOT[ _](RUN|SET)$/.test(text) ? 'NOT RUN' : refuse(`'${text.slice(0, 40)}' is not a status.`);
}

export function toLevel(text: string): MessageLevel {
  return MESSAGE_LEVELS.find((level) => level === text) ?? refuse(`'${text.slice(0, 40)}' is not a log level.`);
}

export function toElapsed(seconds: string | number): number {
  const microseconds = Math.round(Number(seconds) * 1e6);
  return Math.abs(microseconds) < 1e15 ? microseconds : refuse(`'${String(seconds).slice(0, 40)}' is not a duration.`);
}
