import { normalizeTags } from '../../text/tags';
import type { KeywordDoc, LibraryDoc, TypeReference } from '../model';
import { signatureOf, typeUsages } from '../signatures';
import { formatGenerated } from './spec-texts';

/** `library` has been through `withSpecTexts`. */
export function writeJsonSpec(library: LibraryDoc, generated: Date): string {
  const { name, doc, version, type, scope, format, source = '', line = 1, inits, keywords } = library;
  const usages = typeUsages([...inits, ...keywords]);
  const spec = {
    specversion: 3,
    name,
    doc,
    version,
    generated: formatGenerated(generated),
    type,
    scope,
    docFormat: format,
    source,
    lineno: line,
    tags: normalizeTags(keywords.flatMap(({ tags }) => tags)),
    inits: inits.map((init) => keywordData(init, source)),
    keywords: keywords.map((keyword) => keywordData(keyword, source)),
    typedocs: library.types.map(({ kind, name, doc, accepts, members, items }) => {
      return { type: kind, name, doc, usages: [...(usages.get(name) ?? [])], accepts, members, items };
    }),
  };
  return `${JSON.stringify(spec, null, 2)}\n`;
}

function keywordData(keyword: KeywordDoc, librarySource: string): object {
  const { name, doc, summary = '', tags, source = librarySource, line = -1 } = keyword;
  return {
    name,
    args: signatureOf(keyword).map(({ name, type, default: fallback = null, kind, required, text }) => {
      return { name, type: typeData(type), defaultValue: fallback, kind, required, repr: text };
    }),
    returnType: typeData(keyword.returnType),
    doc,
    shortdoc: summary,
    tags,
    source,
    lineno: line,
    private: keyword.private || undefined,
    deprecated: keyword.deprecated || undefined,
  };
}

function typeData(type: TypeReference | undefined): object | null {
  if (type === undefined) return null;
  return { name: type.name, typedoc: type.typedoc ?? null, nested: type.nested.map(typeData), union: type.union };
}
