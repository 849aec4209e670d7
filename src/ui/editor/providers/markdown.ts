import type { IMarkdownString } from 'monaco-editor/editor';
import type { DocTopic } from '../../../language/docs-protocol';
import type { Description } from '../../../language/protocol';
import { anchorOf } from '../../../libdoc/markup/anchors';
import { escapeHtml } from '../../../text/html';
import { isEmbed } from '../../embed/is-embed';

/** Monaco sanitises it, loads no images, and follows only the `command:` links that `isTrusted` lists. */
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

export const SHOW_DOCS = 'robopad.showDocs';

function docsLink({ page, anchor = '' }: DocTopic): string {
  return `command:${SHOW_DOCS}?${encodeURIComponent(JSON.stringify([page, anchor]))}`;
}

export function documentationMarkdown(description: Description): IMarkdownString {
  const { origin, html, example } = description;
  // An embed has no Docs tab to link to.
  const topic = isEmbed() ? undefined : description.topic;
  const linked = html.replace(/ href="(#[^"]*)"/g, (_, href: string) =>
    topic ? ` href="${docsLink({ ...topic, anchor: anchorOf(href) })}"` : '',
  );
  const facts = [origin && `<em>${escapeHtml(origin)}</em>`, topic && `<a href="${docsLink(topic)}">Open in Docs</a>`];
  // They come first, because a long text would push them out of sight.
  const text = (origin || topic ? `<p>${facts.filter(Boolean).join(' · ')}</p>` : '') + linked;
  const blocks = [text && htmlBlock(text), example && codeBlock(example, 'plaintext')];
  return { value: blocks.filter(Boolean).join('\n\n'), supportHtml: true, isTrusted: { enabledCommands: [SHOW_DOCS] } };
}
