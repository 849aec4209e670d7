/** Variables as the rows of a tree, whether they are those of a paused run or of a recording. */

import { plural } from '../../text/wording';

export interface ValueFacts {
  readonly name: string;
  readonly text: string;
  /** Its size, or what is missing from it. */
  readonly remark?: string;
  readonly isEditable?: boolean;
  /** What the step did to it. */
  readonly change?: 'new' | 'changed';
  /** Its text before the change. */
  readonly before?: string;
}

/** A scope is at depth 0, and its variables at depth 1. */
export interface ValueRow extends ValueFacts {
  /** The same for the same place in the tree, from one listing to the next. */
  readonly id: string;
  readonly depth: number;
  /** Absent when there is nothing inside it. */
  readonly isOpen?: boolean;
}

export interface ValueNode extends ValueFacts {
  /** Unique among its siblings. */
  readonly key: string;
  readonly startsOpen?: boolean;
  readonly children?: () => ValueNodes;
}

/** Nodes are made only for the rows on show, so a list may be of any length. */
export interface ValueNodes {
  readonly length: number;
  at(index: number): ValueNode | undefined;
}

/** More children than this are divided into ranges. */
const MAX_LISTED = 500;
const RANGE_SIZE = 100;

/** `toggled` holds the ids of the rows that the user has opened or closed. `onRow` is told which node each row shows. */
export function listRows(
  roots: ValueNodes,
  toggled: ReadonlySet<string>,
  onRow?: (id: string, node: ValueNode) => void,
): ValueRow[] {
  const rows: ValueRow[] = [];
  const add = (nodes: ValueNodes, parent: string, depth: number): void => {
    const listed = nodes.length > MAX_LISTED ? inRanges(nodes, 0, nodes.length) : nodes;
    for (let index = 0; index < listed.length; index++) {
      const node = listed.at(index);
      if (!node) continue;
      const { key, startsOpen = false, children, ...facts } = node;
      const id = `${parent}${key}\n`;
      const isOpen = children && startsOpen !== toggled.has(id);
      rows.push({ ...facts, id, depth, isOpen });
      onRow?.(id, node);
      if (isOpen) add(children(), id, depth + 1);
    }
  };
  add(roots, '', 0);
  return rows;
}

function inRanges(nodes: ValueNodes, start: number, end: number): ValueNodes {
  if (end - start <= RANGE_SIZE) return { length: end - start, at: (index) => nodes.at(start + index) };
  let size = RANGE_SIZE;
  while (end - start > size * RANGE_SIZE) size *= RANGE_SIZE;
  return Array.from({ length: Math.ceil((end - start) / size) }, (_, index) => {
    const [from, to] = [start + index * size, Math.min(start + (index + 1) * size, end)];
    return { key: `${from}+`, name: `[${from} … ${to - 1}]`, text: '', children: () => inRanges(nodes, from, to) };
  });
}

export function describeSize(length: number): string {
  return `${length.toLocaleString('en')} item${plural(length)}`;
}
