/** All that a file can see through its imports. */
import { findKeyword, type KeywordScope, type Lookup } from '../../engine/keywords/lookup';
import type { KeywordOwner } from '../../engine/keywords/owner';
import { ENGLISH } from '../../syntax/languages';
import { isCode } from '../file-kinds';
import { builtInCallsOf } from './builtin-calls';
import { type CodeEffects, effectsOf, modifiersOf } from './code-effects';
import type { Document } from './document';
import { importsOf, type ResolvedImport } from './imports';
import { cachedByRevision, cachedForWorkspace, type Workspace } from './workspace';

export interface Scope {
  readonly workspace: Workspace;
  readonly document: Document;
  /** The file itself, and then the resource files that it imports at any depth. */
  readonly documents: readonly Document[];
  readonly imports: readonly ResolvedImport[];
  readonly keywords: KeywordScope;
  /** Of the code that takes part in its run: what it imports, and the run's modifiers and listeners. */
  readonly effects: readonly CodeEffects[];
  /** Some import or code may supply keywords that are not known. */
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
    languages: [...new Set([ENGLISH, ...members.flatMap(({ languages }) => languages)])],
  };
  const imported = imports.flatMap(({ path }) => (path !== undefined && isCode(path) && workspace.file(path)) || []);
  const effects = [...imported, ...modifiersOf(workspace)].map(effectsOf);
  const open =
    imports.some(({ type, complete }) => !complete && type !== 'VARIABLES') ||
    effects.some(({ hidesKeywords }) => hidesKeywords);
  return { workspace, document, documents: members, imports, keywords, effects, open, lookups: new Map() };
});

export function holdsSuite({ tree }: Document): boolean {
  return tree.kind === 'init' || tree.sections.some(({ kind }) => kind === 'tests' || kind === 'tasks');
}

/** For each imported file, its own scope and then those of the files that import it at any depth. */
const importersOf = cachedForWorkspace((workspace) => {
  const importers = new Map<Document, Scope[]>();
  for (const document of workspace.documents()) {
    const scope = scopeOf(workspace, document);
    for (const imported of scope.documents.slice(1)) {
      const scopes = importers.get(imported) ?? [scopeOf(workspace, imported)];
      scopes.push(scope);
      importers.set(imported, scopes);
    }
  }
  return importers;
});

/** A resource file runs in the namespace of the suite that imports it, and may rely on what that has. */
export function withImporters(scope: Scope): readonly Scope[] {
  return (holdsSuite(scope.document) ? undefined : importersOf(scope.workspace).get(scope.document)) ?? [scope];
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

/** How much of a keyword's name is a BDD prefix such as `Given `, with its space. */
export function bddPrefixLength({ keywords }: Scope, name: string): number {
  const lowered = name.toLowerCase();
  const lengths = keywords.languages
    .flatMap(({ bddPrefixes }) => Object.values(bddPrefixes).flat())
    .filter((prefix) => lowered.startsWith(`${prefix.toLowerCase()} `))
    .map(({ length }) => length + 1);
  return Math.max(0, ...lengths);
}
