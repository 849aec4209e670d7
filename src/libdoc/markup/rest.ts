/** The part of reStructuredText that docstrings use. Whatever else there is shows as it is written. */
import { escapeHtml } from '../../text/html';
import { normalizeText } from '../../text/normalize';
import { dedent, endOfIndented, endOfParagraph, indentOf, isBlank } from './indentation';
import { formatRestInline, type RestTargets } from './rest-inline';

interface Context {
  readonly targets: RestTargets;
  /** The underline characters in the order that they first appear, which gives the levels of headings. */
  readonly underlines: string[];
  readonly depth: number;
}

/** Reads the block that starts at a line, if it is of this kind. */
type BlockReader = (
  lines: readonly string[],
  start: number,
  context: Context,
) => [html: string, end: number] | undefined;

const TARGET = /^(?:\.\. _`?([^`:]+)`?:|\.\. __:|__) +(\S+)\s*$/;
const UNDERLINE = /^([=\-~^"'`#*+])\1{2,}\s*$/;
const MAX_DEPTH = 20;

export function restToHtml(text: string): string {
  const lines = text.replaceAll('\t', '        ').split(/\r\n?|\n/);
  const targets: RestTargets = { named: new Map(), anonymous: [] };
  for (const [, name, address = ''] of lines
    .flatMap((line) => [TARGET.exec(line.trim())])
    .filter((one) => one !== null)) {
    if (name === undefined || name === '_') targets.anonymous.push(address);
    else targets.named.set(normalizeText(name), address);
  }
  return formatBlocks(lines, { targets, underlines: [], depth: 0 });
}

function formatBlocks(lines: readonly string[], outer: Context): string {
  if (outer.depth > MAX_DEPTH) return preformatted(lines);
  const context = { ...outer, depth: outer.depth + 1 };
  const blocks: string[] = [];
  for (let start = 0; start < lines.length; ) {
    let block: ReturnType<BlockReader>;
    if (isBlank(lines[start]) || TARGET.test(lines[start] ?? '')) block = ['', start + 1];
    for (const read of READERS) block ??= read(lines, start, context);
    const [html, end] = block ?? readParagraph(lines, start, context);
    if (html !== '') blocks.push(html);
    start = end;
  }
  return blocks.join('\n');
}

function preformatted(lines: readonly string[]): string {
  return `<pre>\n${escapeHtml(dedent(lines).join('\n').replace(/^\n+/, ''))}\n</pre>`;
}

const readQuote: BlockReader = (lines, start, context) => {
  if (indentOf(lines[start] ?? '') === 0) return undefined;
  const end = endOfIndented(lines, start, 0);
  return [`<blockquote>\n${formatBlocks(dedent(lines.slice(start, end)), context)}\n</blockquote>`, end];
};

const readDirective: BlockReader = (lines, start, context) => {
  const found = /^\.\.(?: +([\w-]+):: *(.*)| .*)?$/.exec(lines[start] ?? '');
  if (!found) return undefined;
  const [, name, first = ''] = found;
  const end = endOfIndented(lines, start + 1, 0);
  const body = dedent(lines.slice(start + 1, end));
  if (name === undefined) return ['', end];
  if (/^(code|code-block|sourcecode)$/.test(name)) return [preformatted(body.slice(endOfParagraph(body, 0))), end];
  const title = `<p><strong>${name.charAt(0).toUpperCase()}${name.slice(1)}</strong></p>`;
  return [`<blockquote>\n${title}\n${formatBlocks([first, ...body], context)}\n</blockquote>`, end];
};

const readTable: BlockReader = (lines, start) => {
  if (!/^(\+[-=+]+\+|=+ +=[= ]*|>>> .*)\s*$/.test(lines[start] ?? '')) return undefined;
  const end = endOfParagraph(lines, start);
  return [preformatted(lines.slice(start, end)), end];
};

const readHeading: BlockReader = (lines, start, { underlines, targets }) => {
  const hasOverline = UNDERLINE.test(lines[start] ?? '');
  if (hasOverline && isBlank(lines[start + 1])) return ['<hr>', start + 1];
  const titleAt = hasOverline ? start + 1 : start;
  const character = UNDERLINE.exec(lines[titleAt + 1] ?? '')?.[1];
  if (character === undefined) return undefined;
  const style = `${hasOverline}${character}`;
  if (!underlines.includes(style)) underlines.push(style);
  const tag = `h${Math.min(underlines.indexOf(style) + 2, 6)}`;
  return [`<${tag}>${formatRestInline(lines[titleAt]?.trim() ?? '', targets)}</${tag}>`, titleAt + 2];
};

function listReader(tag: string, marker: RegExp, item: (html: string, label: string) => string): BlockReader {
  return (lines, start, context) => {
    const items: string[] = [];
    let end = start;
    for (let next = start; ; next = end) {
      while (next < lines.length && isBlank(lines[next])) next++;
      const line = lines[next] ?? '';
      const [lead, label = ''] = marker.exec(line) ?? [];
      if (lead === undefined) break;
      end = endOfIndented(lines, next + 1, 0);
      const html = formatBlocks([line.slice(lead.length), ...dedent(lines.slice(next + 1, end))], context);
      items.push(item(html.lastIndexOf('<p>') === 0 ? html.replace(/<\/?p>/g, '') : html, escapeHtml(label)));
    }
    return items.length > 0 ? [`<${tag}>\n${items.join('\n')}\n</${tag}>`, end] : undefined;
  };
}

const READERS: readonly BlockReader[] = [
  readQuote,
  readDirective,
  readTable,
  readHeading,
  listReader('ul', /^[-*+] +/, (html) => `<li>${html}</li>`),
  listReader('ol', /^(?:\d+|#)[.)] +/, (html) => `<li>${html}</li>`),
  listReader('dl', /^:([^:`]+):(?: +|$)/, (html, label) => `<dt>${label}</dt>\n<dd>${html}</dd>`),
];

/** A paragraph that ends in `::` brings a literal block, and one line with deeper ones below it is a definition. */
function readParagraph(lines: readonly string[], start: number, context: Context): [html: string, end: number] {
  let end = start + 1;
  while (!isBlank(lines[end]) && indentOf(lines[end] ?? '') === 0) end++;
  const text = lines.slice(start, end).join(' ').trim();
  const deeperEnd = endOfIndented(lines, end, 0);
  const deeper = lines.slice(end, deeperEnd);
  const inline = (written: string): string => formatRestInline(written, context.targets);
  if (text.endsWith('::') && deeper.length > 0) {
    const lead = text.replace(/(?:^| )::$|:$/, '');
    return [`${lead && `<p>${inline(lead)}</p>\n`}${preformatted(deeper)}`, deeperEnd];
  }
  if (end > start + 1 || isBlank(lines[end])) return [`<p>${inline(text)}</p>`, end];
  return [`<dl>\n<dt>${inline(text)}</dt>\n<dd>${formatBlocks(dedent(deeper), context)}</dd>\n</dl>`, deeperEnd];
}
