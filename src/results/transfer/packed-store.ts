/** Moves a finished store from a trusted worker to the page, leaving the page next to nothing to do. */
import type { IterationNode, ResultNode } from '../events';
import { Columns } from '../store/columns';
import type { StoreContents } from '../store/contents';
import { ResultStore } from '../store/result-store';

/** A few long strings are copied much faster than many short ones, and slices of them cost no copy at all. */
interface PackedTexts {
  readonly pages: readonly string[];
  readonly lengths: Int32Array<ArrayBuffer>;
}

export interface PackedStore extends Omit<StoreContents, 'columns' | 'nodes' | 'texts'> {
  readonly columns: Pick<Columns, 'size' | (typeof COLUMN_NAMES)[number]>;
  readonly texts: PackedTexts;
  /** For each node: how many variables it has in `loopVariables`, or `OTHER_NODE` when it is in `otherNodes`. */
  readonly variableCounts: Int32Array<ArrayBuffer>;
  readonly loopVariables: PackedTexts;
  readonly otherNodes: readonly ResultNode[];
}

const COLUMN_NAMES = ['node', 'parent', 'end', 'text', 'state', 'time', 'elapsed'] as const;
const OTHER_NODE = -1;
const PAGE_LENGTH = 1 << 20;

/** Shares the store's arrays, so the store is spent once they have been transferred. */
export function packStore({ contents: { nodes, texts, ...rest } }: ResultStore): PackedStore {
  return {
    ...rest,
    texts: packTexts(texts),
    variableCounts: Int32Array.from(nodes, (node) => (isPlainIteration(node) ? node.assign.length : OTHER_NODE)),
    loopVariables: packTexts(nodes.filter(isPlainIteration).flatMap((node) => node.assign.flat())),
    otherNodes: nodes.filter((node) => !isPlainIteration(node)),
  };
}

export function packedTransferables({ columns, texts, variableCounts, loopVariables }: PackedStore): ArrayBuffer[] {
  const arrays = [...COLUMN_NAMES.map((name) => columns[name]), texts.lengths, variableCounts, loopVariables.lengths];
  return arrays.map((array) => array.buffer);
}

export function unpackStore(packed: PackedStore): ResultStore {
  const { columns, texts, variableCounts, loopVariables, otherNodes, ...rest } = packed;
  const variables = unpackTexts(loopVariables);
  const nodes: ResultNode[] = [];
  let nextVariable = 0;
  let nextOther = 0;
  for (const count of variableCounts) {
    const other = count === OTHER_NODE ? otherNodes[nextOther++] : undefined;
    const assign = new Array<[string, string]>(Math.max(count, 0));
    for (let index = 0; index < count; index++) {
      assign[index] = [variables[nextVariable++] ?? '', variables[nextVariable++] ?? ''];
    }
    nodes.push(other ?? { type: 'ITERATION', assign });
  }
  return new ResultStore({ ...rest, columns: Object.assign(new Columns(), columns), nodes, texts: unpackTexts(texts) });
}

function isPlainIteration(node: ResultNode): node is IterationNode {
  return node.type === 'ITERATION' && node.source === undefined && node.line === undefined;
}

function packTexts(texts: readonly string[]): PackedTexts {
  const pages: string[] = [];
  let page = '';
  for (const text of texts) {
    if (page.length >= PAGE_LENGTH) {
      pages.push(page);
      page = '';
    }
    page += text;
  }
  return { pages: [...pages, page], lengths: Int32Array.from(texts, (text) => text.length) };
}

function unpackTexts({ pages, lengths }: PackedTexts): string[] {
  const texts: string[] = [];
  let page = 0;
  let offset = 0;
  for (const length of lengths) {
    if (offset >= PAGE_LENGTH) {
      page++;
      offset = 0;
    }
    texts.push(pages[page]?.slice(offset, offset + length) ?? '');
    offset += length;
  }
  return texts;
}
