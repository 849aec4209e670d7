/** Documentation as a reader sees it: the Docs pane and the exported page both draw this. Its HTML is sanitised. */
import { normalizeName } from '../../text/normalize';
import { normalizeTags } from '../../text/tags';
import { createFormatter, type Formatter, formatIntroduction, formatTypeDoc } from '../markup/formatter';
import { htmlToText, summaryOf } from '../markup/plain-text';
import { safeHtml } from '../markup/safe-html';
import { type Entry, restoreSections, splitSections } from '../markup/sections';
import type { DocFormat, KeywordDoc, LibraryDoc, TypeDoc } from '../model';
import { starredName, type TypePiece, typePieces, typeUsages } from '../signatures';
import { type Passage, splitExamples } from './examples';

/** An argument, the return value or an exception. */
export interface Row {
  readonly name: string;
  readonly restriction?: 'positional-only' | 'named-only';
  readonly type: readonly TypePiece[];
  readonly default?: string;
  readonly html: string;
}

export interface KeywordView extends Pick<KeywordDoc, 'name' | 'tags' | 'private' | 'deprecated' | 'source' | 'line'> {
  /** Plain text. */
  readonly summary: string;
  /** The HTML of the first paragraph, which goes before the arguments, and all that follows it. */
  readonly lead: string;
  readonly passages: readonly Passage[];
  readonly args: readonly Row[];
  readonly returns?: Row;
  readonly raises: readonly Row[];
}

export interface TypeView extends Omit<TypeDoc, 'doc'> {
  readonly html: string;
  readonly usages: readonly string[];
}

export interface LibraryView extends Pick<LibraryDoc, 'name' | 'type' | 'version' | 'scope' | 'source' | 'line'> {
  readonly html: string;
  readonly tags: readonly string[];
  readonly inits: readonly KeywordView[];
  readonly keywords: readonly KeywordView[];
  readonly types: readonly TypeView[];
}

const RESTRICTIONS: Readonly<Record<string, Row['restriction']>> = {
  POSITIONAL_ONLY: 'positional-only',
  NAMED_ONLY: 'named-only',
};

export function viewLibrary(library: LibraryDoc): LibraryView {
  const { name, type, version, scope, source, line, inits, keywords } = library;
  const formatter = createFormatter(library);
  const usages = typeUsages(keywords);
  const view = (keyword: KeywordDoc): KeywordView => viewKeyword(keyword, library.format, formatter);
  return {
    name,
    type,
    version,
    scope,
    source,
    line,
    html: safeHtml(formatIntroduction(library, formatter)),
    tags: normalizeTags(keywords.flatMap(({ tags }) => tags)),
    inits: inits.map(view),
    keywords: keywords.map(view),
    types: library.types.map((type) => ({
      ...type,
      html: safeHtml(formatTypeDoc(type, formatter)),
      usages: [...(usages.get(type.name) ?? [])],
    })),
  };
}

export function viewKeyword(keyword: KeywordDoc, format: DocFormat, formatter: Formatter): KeywordView {
  const { name, tags, deprecated, source, line, returnType } = keyword;
  const names = keyword.args.map((argument) => argument.name);
  const sections = splitSections(format === 'HTML' ? restoreSections(keyword.doc, names) : keyword.doc);
  const toHtml = (text = ''): string => text && safeHtml(formatter(text));
  const rowOf = (entry: Entry): Row => ({ name: entry.name, type: [], html: toHtml(entry.text) });
  const described = new Map(sections.args.map((entry) => [normalizeName(entry.name), entry.text]));
  const declared = new Set(names.map(normalizeName));
  const args = keyword.args.map((argument) => ({
    name: starredName(argument),
    restriction: RESTRICTIONS[argument.kind],
    type: argument.type ? typePieces(argument.type) : [],
    default: argument.default,
    html: toHtml(described.get(normalizeName(argument.name))),
  }));
  const html = toHtml(sections.text);
  // A paragraph that ends in a colon belongs with what follows it.
  const lead = /^<p[ >](?:(?!<\/p>).)*(?<!:)<\/p>/s.exec(html)?.[0] ?? '';
  const returned = returnType && returnType.name !== 'None' ? typePieces(returnType) : [];
  return {
    name,
    tags,
    private: keyword.private,
    deprecated,
    source,
    line,
    summary: plainSummary({ ...keyword, doc: sections.text }, format, formatter),
    lead,
    passages: splitExamples(html.slice(lead.length), keyword),
    // Embedded and free named arguments can be described though the signature does not list them.
    args: [...args, ...sections.args.filter((entry) => !declared.has(normalizeName(entry.name))).map(rowOf)],
    returns:
      returned.length > 0 || sections.returns
        ? { name: '', type: returned, html: toHtml(sections.returns) }
        : undefined,
    raises: sections.raises.map(rowOf),
  };
}

/** The first paragraph without any markup. */
export function plainSummary({ doc }: Pick<KeywordDoc, 'doc'>, format: DocFormat, formatter: Formatter): string {
  const first = format === 'HTML' ? (doc.trim().split(/<\/p>|\n\s*\n/, 1)[0] ?? '') : summaryOf({ doc }, format);
  return htmlToText(formatter(first)).replace(/\s+/g, ' ').trim();
}
