import { cachedByIdentity } from '../../text/cache';
import { matchesName } from '../../text/glob';
import { matchesTagPattern } from '../../text/tags';
import type { KeywordNode, ResultNode } from '../events';
import { replay } from '../store/replay';
import { ResultStore, type Row } from '../store/result-store';
import { withNote } from './notes';

/** Changes to the steps of a result, collected before a smaller copy is made. */
export class Pruning {
  private readonly dropped: Uint8Array;
  private readonly messages = new Map<Row, string>();
  private readonly nodes = new Map<Row, ResultNode>();

  constructor(readonly store: ResultStore) {
    this.dropped = new Uint8Array(store.size);
  }

  /** Visits the remaining nodes in tree order. A visit may drop rows that lie ahead. */
  forEachNode(visit: (row: Row, node: ResultNode) => void): void {
    for (let row = 0; row < this.store.size; row++) {
      const node = this.dropped[row] ? undefined : this.store.node(row);
      if (node) visit(row, node);
    }
  }

  /** What remains directly in `row`. */
  children(row: Row): Row[] {
    const children: Row[] = [];
    for (
      let child = row + 1;
      child < this.store.end(row);
      child = this.dropped[child] ? child + 1 : this.store.end(child)
    ) {
      if (!this.dropped[child]) children.push(child);
    }
    return children;
  }

  /** Whatever remains in the row moves up to its parent. */
  unwrap(row: Row): void {
    this.dropped[row] = 1;
  }

  drop(row: Row): void {
    this.dropped.fill(1, row, this.store.end(row));
  }

  addNote(row: Row, note: string): void {
    this.messages.set(row, withNote(this.messages.get(row) ?? this.store.text(row), note));
  }

  replaceNode(row: Row, node: ResultNode): void {
    this.nodes.set(row, node);
  }

  toStore(): ResultStore {
    const copy = new ResultStore();
    const open: Row[] = [];
    let next = 0;
    let current = 0;
    // A replay meets the rows in order, so counting its events tells which row each belongs to.
    replay(this.store, (event) => {
      if (event.kind === 'start' || event.kind === 'message') current = next++;
      if (event.kind === 'start') open.push(current);
      else if (event.kind === 'end') current = open.pop() ?? 0;
      if (this.dropped[current] && event.kind !== 'error') return;
      const isChanged = event.kind === 'end' && (this.messages.has(current) || this.nodes.has(current));
      copy.add(
        isChanged
          ? { ...event, message: this.messages.get(current) ?? event.message, node: this.nodes.get(current) }
          : event,
      );
    });
    return copy;
  }
}

export function isKeyword(node: ResultNode): node is KeywordNode {
  return node.type === 'KEYWORD' || node.type === 'SETUP' || node.type === 'TEARDOWN';
}

/** A test for `name:pattern` or `tag:pattern`; `undefined` for any other value. */
export function keywordMatcher(option: string): ((node: ResultNode) => boolean) | undefined {
  const [, kind, pattern = ''] = /^(name|tag):(.*)$/is.exec(option) ?? [];
  if (kind === undefined) return undefined;
  const matches = cachedByIdentity(({ name, owner, tags }: KeywordNode) =>
    kind.toLowerCase() === 'tag'
      ? matchesTagPattern(tags, pattern)
      : matchesName(owner ? `${owner}.${name}` : name, pattern),
  );
  return (node) => isKeyword(node) && matches(node);
}
