import { escapeAttribute, escapeHtml } from '../text/html';

/** A path as a link, for a message that is logged as HTML. */
export function fileLink(path: string, scheme = 'file://'): string {
  return `<a href="${scheme}${escapeAttribute(path)}">${escapeHtml(path)}</a>`;
}
