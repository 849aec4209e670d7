/** All that a file can see through its imports. */
import { findKeyword, type KeywordScope, type Lookup } from '../../engine/keywords/lookup';
import type { KeywordOwner } from '../../engine/keywords/owner';
import { ENGLISH } from '../../syntax/languages';
import { builtInCallsOf } from './builtin-calls';
import type { Document } from './document';
import { importsOf, type ResolvedImport } from './imports';
import { cachedByRevision, type Workspace } from './workspace';

export interface Scope {
  readonly workspace: Workspace;
  readonly document: Document;
  /** The file itself, and then the resource files that it imports at any depth. */
  readonly documents: readonly Document[];
  readonly imports: readonly ResolvedImport[];
  readonly keywords: KeywordScope;
  /** Some import may supply keywords that are not known. */
  readonly open: boolean;
  readonly lookups: Map<string, Lookup>;
}

export const scopeOf = cachedByRevision((workspace, document): Scope => {
  const documents = new Set([document]);
  const imports: ResolvedImport[] = [];
  for (const member of documents) {
    for (const resolved of importsOf(workspace, member)) {
      imports.push(resolved);
      if (resolved.resource) documents.add(resolved.resource);
    }
  }
  const libraries = new Map<string | undefined, KeywordOwner>();
  for (const library of [
    workspace.environment.standardLibraries.get('BuiltIn'),
    ...imports.map((one) => one.library),
  ]) {
    if (library && !libraries.has(library.name)) libraries.set(library.name, library);
  }
  const members = [...documents];
  const isResource = !holdsSuite(document);
  const keywords: KeywordScope = {
    suiteFile: isResource ? { name: undefined, keywords: [] } : { ...document.owner, name: undefined },
    resources: members.slice(isResource ? 0 : 1).map(({ owner }) => owner),
    libraries: [...libraries.values()],
    searchOrder: [],
    languages: [
      ...new Set([ENGLISH, ...workspace.environment.languages, ...members.flatMap(({ tree }) => tree.languages)]),
    ],
  };
  const open = imports.some(({ type, complete }) => !complete && type !== 'VARIABLES');
  return { workspace, document, documents: members, imports, keywords, open, lookups: new Map() };
});

export function holdsSuite({ tree }: Document): boolean {
  return tree.kind === 'init' || tree.sections.some(({ kind }) => kind === 'tests' || kind === 'tasks');
}

const importersOf = cachedByRevision((workspace, document): readonly Scope[] =>
  holdsSuite(document)
    ? []
    : workspace
        .documents()
        .map((other) => scopeOf(workspace, other))
        .filter((scope) => scope.document !== document && scope.documents.includes(document)),
);

/** A resource file runs in the namespace of the suite that imports it, and may rely on what that has. */
export function withImporters(scope: Scope): readonly Scope[] {
  return [scope, ...importersOf(scope.workspace, scope.document)];
}

export function lookUp(scope: Scope, name: string): Lookup {
  const known = scope.lookups.get(name);
  if (known) return known;
  const caller = { source: scope.document.path, fullName: '' };
  let lookup = findKeyword(scope.keywords, name, caller);
  if (lookup.kind === 'missing') {
    const elsewhere = withImporters(scope).slice(1);
    lookup = elsewhere.map(({ keywords }) => findKeyword(keywords, name, caller)).find(isPresent) ?? lookup;
  }
  scope.lookups.set(name, lookup);
  return lookup;
}

function isPresent({ kind }: Lookup): boolean {
  return kind !== 'missing';
}

export function setsSearchOrder(scope: Scope): boolean {
  return withImporters(scope).some(({ documents }) =>
    documents.some((document) => builtInCallsOf(document).some(({ effect }) => effect === 'order')),
  );
}
