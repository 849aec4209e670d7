import type { ResultStore, Row } from '../../../results/store/result-store';
import { formatCount, formatElapsed } from '../../outputs/format';
import { labelText, parseStatusMessage, plainText, showsOwnMessage } from './labels';
import { shownChildren } from './structure';

const MAX_ROWS = 10_000;

/** A row and what is in it as indented text, for a chat or a bug report. */
export function rowAsText(store: ResultStore, root: Row): string {
  const lines: string[] = [];
  const limit = root + MAX_ROWS;
  const write = (indent: string, lead: string, text: string): void => {
    lines.push(indent + lead + text.replaceAll('\n', `\n${indent}${' '.repeat(lead.length)}`));
  };
  const visit = (row: Row, indent: string): void => {
    const node = store.node(row);
    const message = store.message(row);
    if (message) write(indent, `${message.level}  `, plainText(message));
    if (!node) return;
    write(
      indent,
      `[${store.status(row) ?? 'RUNNING'}] `,
      `${labelText(node)}    (${formatElapsed(store.elapsed(row))})`,
    );
    if (store.text(row) !== '' && showsOwnMessage(store, row)) {
      write(`${indent}  `, 'Message: ', plainText(parseStatusMessage(store.text(row))));
    }
    for (const child of shownChildren(store, row)) if (child < limit) visit(child, `${indent}  `);
  };
  visit(root, '');
  if (store.end(root) > limit) lines.push(`... and ${formatCount(store.end(root) - limit)} more rows`);
  return lines.join('\n');
}
