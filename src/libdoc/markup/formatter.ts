/** Turns a library's texts into HTML, in whichever format they are, with the links inside the library. */
import { escapeAttribute, escapeHtml } from '../../text/html';
import { normalizeText } from '../../text/normalize';
import type { DocFormat, KeywordDoc, LibraryDoc, TypeDoc } from '../model';
import { linkTo, typeAnchor } from './anchors';
import { parseHeading } from './blocks';
import { markupToHtml, textToHtml } from './html';
import { createMarkdown, type FindLink } from './markdown';
import { htmlToText } from './plain-text';
import { restToHtml } from './rest';

type Named = { readonly name: string };

export interface LinkTargets extends Pick<LibraryDoc, 'doc' | 'format'> {
  readonly keywords: readonly Named[];
  readonly types?: readonly Named[];
}

/** As with `markupToHtml`, sanitise the result before putting it in a page. */
export type Formatter = (text: string) => string;

const SECTIONS = {
  introduction: 'Introduction',
  'library introduction': 'Introduction',
  importing: 'Importing',
  'library importing': 'Importing',
  keywords: 'Keywords',
};

const CONVERTERS: Readonly<Record<Exclude<DocFormat, 'MARKDOWN'>, Formatter>> = {
  ROBOT: markupToHtml,
  TEXT: (text) => `<p style="white-space: pre-wrap">${textToHtml(text)}</p>`,
  HTML: (text) => text,
  REST: restToHtml,
};

export function createFormatter(library: LinkTargets): Formatter {
  const findLink = linkFinder(library);
  if (library.format === 'MARKDOWN') return createMarkdown((name) => findLink(escapeHtml(name)));
  const convert = CONVERTERS[library.format];
  // A tag is passed over whole, so that backticks in an address cannot open an element inside it.
  return (text) =>
    convert(text).replace(/<[a-z][^<>]*>|`(.+?)`/gi, (tag, name?: string) => {
      if (name === undefined) return tag;
      const href = findLink(name);
      return href === undefined ? `<span class="name">${name}</span>` : `<a href="${href}" class="name">${name}</a>`;
    });
}

/** The names that it is asked for are escaped, as they stand in HTML. */
function linkFinder(library: LinkTargets): FindLink {
  const { keywords, types = [] } = library;
  const pairs = [
    ...Object.entries(SECTIONS),
    ...keywords.map(({ name }) => [name, name] as const),
    ...types.map(({ name }) => [name, typeAnchor(name)] as const),
    ...headingsOf(library).map(({ title }) => [title, title] as const),
  ];
  const anchors = new Map(pairs.map(([name, anchor]) => [normalizeText(escapeHtml(name)), anchor]));
  return (name) => {
    const anchor = anchors.get(normalizeText(name));
    return anchor === undefined ? undefined : linkTo(anchor);
  };
}

function headingsOf({ doc, format }: LinkTargets): { level: number; title: string }[] {
  if (format === 'ROBOT') return doc.split('\n').flatMap((line) => parseHeading(line.trim()) ?? []);
  if (format !== 'MARKDOWN') return [];
  const outsideCode = doc.split(/^```.*/m).filter((_, index) => index % 2 === 0);
  return Array.from(outsideCode.join('').matchAll(/^(#{1,3}) (.+)/gm), ([, marks = '', title = '']) => ({
    level: marks.length,
    title: title.trim(),
  }));
}

/** The introduction, with a table of contents in place of a `%TOC%` line. */
export function introductionOf(library: LibraryDoc): string {
  const { doc, format, inits, keywords } = library;
  if ((format !== 'ROBOT' && format !== 'MARKDOWN') || !doc.includes('%TOC%')) return doc;
  const titles = [
    ...headingsOf(library).flatMap(({ level, title }) => (level === 1 ? [title] : [])),
    ...(inits.length > 0 ? [SECTIONS.importing] : []),
    ...(keywords.length > 0 ? [SECTIONS.keywords] : []),
  ];
  const contents = titles.map((title) => (format === 'ROBOT' ? `- \`${title}\`` : `- [${title}]`)).join('\n');
  return doc.replace(/^[ \t]*%TOC%[ \t]*$/gm, () => contents);
}

/** Its headings become the targets of links. */
export function formatIntroduction(library: LibraryDoc, format: Formatter): string {
  return format(introductionOf(library)).replace(/<h([234])>(.{1,500}?)<\/h\1>/g, (_, level: string, title: string) => {
    const id = escapeAttribute(htmlToText(title));
    return `<h${level} id="${id}">${title}</h${level}>`;
  });
}

/** In a library that is not HTML already, a standard type is described in Robot Framework's markup. */
export function formatTypeDoc({ kind, doc }: TypeDoc, format: Formatter): string {
  return kind === 'Standard' && !doc.startsWith('<p>') ? markupToHtml(doc) : format(doc);
}

/** For outputs that have no place of their own for an example. */
export function docWithExample({ doc, example }: KeywordDoc): string {
  return example === undefined ? doc : `${doc}\n\nExample:\n${example.replace(/^/gm, '| ')}`;
}
