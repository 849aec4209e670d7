import type { ResultNode } from '../../../results/events';
import type { ResultStore, Row } from '../../../results/store/result-store';
import { labelText, parseStatusMessage, plainText, showsOwnMessage } from '../model/labels';
import { isTransparent } from '../model/structure';
import type { Matches } from './match-texts';
import type { Matcher } from './matchers';

export interface Findings {
  /** Ascending. */
  readonly rows: readonly Row[];
  /** Indexes of execution errors. */
  readonly errors: readonly number[];
  matchInRow(row: Row): string | undefined;
  matchInError(index: number): string | undefined;
}

const TEXTS_AT_A_TIME = 25_000;

/** Searches all that the store holds now. Each distinct node and text is tested once, however many rows have it. */
export async function searchResult(store: ResultStore, match: Matcher): Promise<Findings> {
  const { size } = store;
  const matchAll = async (count: number, textAt: (index: number) => string): Promise<Matches> => {
    const parts: Matches[] = [];
    for (let first = 0; first < count; first += TEXTS_AT_A_TIME) {
      const length = Math.min(TEXTS_AT_A_TIME, count - first);
      parts.push(await match(Array.from({ length }, (_, offset) => textAt(first + offset))));
    }
    return ([] as Matches).concat(...parts);
  };

  const htmlTexts = new Set<number>();
  const resolved: Row[] = [];
  for (let row = 0; row < size; row++) {
    if (!store.isMessage(row)) {
      if (store.resolvedArguments(row)) resolved.push(row);
    } else if (store.text(row).includes('<') && store.message(row)?.html) htmlTexts.add(store.textIndex(row));
  }
  const inNodes = await matchAll(store.nodes.length, (index) => searchableText(store.nodes[index]));
  const inTexts = await matchAll(store.texts.length, (index) => {
    const text = store.texts[index] ?? '';
    return plainText(htmlTexts.has(index) ? { text, html: true } : parseStatusMessage(text));
  });
  const inErrors = await matchAll(store.errors.length, (index) => plainText(store.errors[index] ?? NO_MESSAGE));
  const inValues = await matchAll(
    resolved.length,
    (index) => store.resolvedArguments(resolved[index] ?? 0)?.join('\n') ?? '',
  );
  const inArguments = new Map<Row, string>();
  for (const [index, found] of inValues.entries()) if (found !== null) inArguments.set(resolved[index] ?? 0, found);

  const matchInRow = (row: Row): string | undefined => {
    const textIndex = store.textIndex(row);
    if (store.isMessage(row)) return inTexts[textIndex] ?? undefined;
    const inMessage = textIndex > 0 && showsOwnMessage(store, row) ? inTexts[textIndex] : undefined;
    return inNodes[store.nodeIndex(row)] ?? inMessage ?? inArguments.get(row);
  };
  const rows: Row[] = [];
  for (let row = 0; row < size; row++) if (matchInRow(row) !== undefined && !isTransparent(store, row)) rows.push(row);
  return {
    rows,
    errors: inErrors.flatMap((found, index) => (found === null ? [] : [index])),
    matchInRow,
    matchInError: (index) => inErrors[index] ?? undefined,
  };
}

const NO_MESSAGE = { text: '', html: false };

function searchableText(node: ResultNode | undefined): string {
  if (!node) return '';
  // The words SUITE and TEST are not on screen, and would match every search for "test".
  if (node.type === 'SUITE') return [node.name, node.doc, ...node.metadata.flat()].join('\n');
  if (node.type === 'TEST') return [node.name, ...node.tags, node.doc].join('\n');
  if (node.type === 'ITERATION') return node.assign.map(([name, value]) => `${name} = ${value}`).join('    ');
  return 'doc' in node ? [labelText(node), ...node.tags, node.doc].join('\n') : labelText(node);
}
