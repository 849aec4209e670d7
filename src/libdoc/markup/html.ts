import { escapeHtml } from '../../text/html';
import { formatBlocks } from './blocks';
import { formatUrls } from './links';

// biome-ignore lint/suspicious/noControlCharactersInRegex: Python ends a line at each of these.
const LINE_BREAK = /\r\n|[\n\r\v\f\x1c-\x1e\x85\u2028\u2029]/;

/**
 * Robot Framework's documentation markup as HTML. Text is escaped, but links and images keep whatever target the
 * author gave them, so sanitise the result before putting it in a page.
 */
export function markupToHtml(markup: string): string {
  return formatBlocks(escapeHtml(markup).split(LINE_BREAK)).join('\n');
}

/** Plain text as HTML, with its URLs as links. */
export function textToHtml(text: string): string {
  return formatUrls(escapeHtml(text), { images: false });
}
