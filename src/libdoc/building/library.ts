import type { ArgumentSpec } from '../../engine/arguments/spec';
import type { DeclaredLibrary } from '../../engine/keywords/declare';
import { compareText } from '../../text/normalize';
import type { LibraryDoc, TypeDoc } from '../model';
import { type Documentable, documentKeyword, STANDARD_VOCABULARY, type Vocabulary } from './keywords';

export interface LibraryParts extends Partial<Omit<LibraryDoc, 'inits' | 'keywords' | 'types'>> {
  readonly name: string;
  /** Those of the import. */
  readonly args?: ArgumentSpec;
  readonly initDoc?: string;
  readonly keywords: readonly Documentable[];
}

const NOUNS = { LIBRARY: 'library', RESOURCE: 'resource file', SUITE: 'keywords in suite' } as const;

/** The release of Robot Framework whose standard libraries Robopad has. */
const STANDARD_VERSION = '7.4.2';

export function documentLibrary(parts: LibraryParts, vocabulary = STANDARD_VOCABULARY): LibraryDoc {
  const { name, type = 'LIBRARY', format = 'ROBOT', version = '', scope = 'GLOBAL', source, line, args } = parts;
  const types = new Map<string, TypeDoc>();
  const collecting: Vocabulary = {
    ...vocabulary,
    typeDoc(used) {
      const found = vocabulary.typeDoc(used);
      if (found && !types.has(found.name)) types.set(found.name, found);
      return found;
    },
  };
  const init = { name: '__init__', doc: parts.initDoc ?? '', tags: [], source };
  const inits = args?.parameters.length
    ? [documentKeyword({ ...init, args: { parameters: args.parameters } }, collecting)]
    : [];
  const keywords = sortedByName(parts.keywords.map((keyword) => documentKeyword(keyword, collecting)));
  const doc = parts.doc || standInDoc({ name, type });
  return {
    name,
    type,
    doc,
    format,
    version,
    scope,
    source,
    line,
    inits,
    keywords,
    types: sortedByName(types.values()),
  };
}

function standInDoc({ name, type }: Pick<LibraryDoc, 'name' | 'type'>): string {
  return `Documentation for ${NOUNS[type]} \`\`${name}\`\`.`;
}

/** Whether its author wrote one. */
export function hasIntroduction(library: LibraryDoc): boolean {
  return library.doc !== standInDoc(library);
}

export function documentStandardLibrary(library: DeclaredLibrary): LibraryDoc {
  const { name, doc, args } = library;
  return documentLibrary({ name, doc, args, version: STANDARD_VERSION, keywords: library.describe() });
}

export function sortedByName<Item extends { readonly name: string }>(items: Iterable<Item>): Item[] {
  return [...items].sort((first, second) => compareText(first.name.toLowerCase(), second.name.toLowerCase()));
}
