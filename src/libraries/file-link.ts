import { escapeHtml } from '../text/html';

/** A path as a link, for a message that is logged as HTML. */
export function fileLink(path: string): string {
  const text = escapeHtml(path);
  return `<a href="file://${text.replaceAll('"', '&quot;')}">${text}</a>`;
}
