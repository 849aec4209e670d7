import type { ResultStore, Row } from '../../../results/store/result-store';
import { formatCount, formatElapsed } from '../../outputs/format';
import { labelText, parseStatusMessage, plainText, showsOwnMessage } from './labels';
import { isTransparent, shownParent } from './structure';

const MAX_ROWS = 10_000;
const MAX_INDENTS = 50;

/** A row and what is in it as indented text, for a chat or a bug report. */
export function rowAsText(store: ResultStore, root: Row): string {
  const lines: string[] = [];
  const limit = Math.min(store.end(root), root + MAX_ROWS);
  const depths = new Map<Row, number>();
  const write = (depth: number, lead: string, text: string): void => {
    const indent = '  '.repeat(Math.min(depth, MAX_INDENTS));
    lines.push(indent + lead + text.replaceAll('\n', `\n${indent}${' '.repeat(lead.length)}`));
  };
  for (let row = root; row < limit; row++) {
    if (isTransparent(store, row)) continue;
    const depth = (depths.get(shownParent(store, row)) ?? -1) + 1;
    depths.set(row, depth);
    const node = store.node(row);
    const message = store.message(row);
    if (message) write(depth, `${message.level}  `, plainText(message));
    if (!node) continue;
    write(
      depth,
      `[${store.status(row) ?? 'RUNNING'}] `,
      `${labelText(node)}    (${formatElapsed(store.elapsed(row))})`,
    );
    if (store.text(row) !== '' && showsOwnMessage(store, row)) {
      write(depth + 1, 'Message: ', plainText(parseStatusMessage(store.text(row))));
    }
  }
  if (store.end(root) > limit) lines.push(`... and ${formatCount(store.end(root) - limit)} more rows`);
  return lines.join('\n');
}
