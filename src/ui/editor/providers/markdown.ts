import type { IMarkdownString } from 'monaco-editor/editor';
import type { Description } from '../../../language/protocol';
import { escapeHtml } from '../../../text/html';

/** Monaco sanitises it, loads no images, and follows no `command:` links. */
function htmlBlock(html: string): string {
  // A blank line would end the block, and what follows would be read as Markdown.
  return `<div>${html.replace(/\r\n|\r|\n/g, '&#10;')}</div>`;
}

function codeBlock(code: string, language: string): string {
  const longest = (code.match(/`+/g) ?? []).reduce((length, run) => Math.max(length, run.length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${language}\n${code}\n${fence}`;
}

/** Text that is shown just as it is, whatever Markdown or HTML it holds. */
export function plainMarkdown(text: string): IMarkdownString {
  return { value: htmlBlock(`<p>${escapeHtml(text).replaceAll('\n', '<br>')}</p>`), supportHtml: true };
}

export function codeMarkdown(code: string): IMarkdownString {
  return { value: codeBlock(code, 'plaintext') };
}

export function documentationMarkdown({ origin, html, example }: Description): IMarkdownString {
  const text = html + (origin ? `<p><em>${escapeHtml(origin)}</em></p>` : '');
  const blocks = [text && htmlBlock(text), example && codeBlock(example, 'plaintext')];
  return { value: blocks.filter(Boolean).join('\n\n'), supportHtml: true };
}
