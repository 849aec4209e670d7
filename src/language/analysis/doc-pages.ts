/** Everything in a workspace that has keyword documentation, each under an id that lasts while its file does. */
import type { KeywordOwner } from '../../engine/keywords/owner';
import { documentData } from '../../libdoc/building/data-file';
import { createFormatter, type Formatter } from '../../libdoc/markup/formatter';
import type { LibraryDoc } from '../../libdoc/model';
import { isNamedAfter } from '../../libdoc/specs/find-specs';
import { cachedByIdentity } from '../../text/cache';
import { compareText } from '../../text/normalize';
import { splitExtension } from '../../text/paths';
import { isCode } from '../file-kinds';
import type { ImportContents } from '../readers/import-readers';
import { readSpecIn } from '../readers/spec-file-reader';
import type { Document } from './document';
import { importsOf, type ResolvedImport, readImport } from './imports';
import { type Scope, withImporters } from './scope';
import type { ProjectFile, Workspace } from './workspace';

export interface DocPage {
  /** A standard library's name, a file's path, or both a path and the name of a class in it. */
  readonly id: string;
  readonly kind: 'standard' | 'resource' | 'suite' | 'library' | 'spec';
  readonly path?: string;
  /** How a Library setting names it. */
  readonly importName?: string;
  readonly library: LibraryDoc;
  /** What its reader should know of it. */
  readonly note?: string;
}

export const formatterOf: (library: LibraryDoc) => Formatter = cachedByIdentity(createFormatter);

const PARTIAL = 'Its source does not show all its keywords. Run a suite that imports it, and the rest appear here.';

const pageOfDocument = cachedByIdentity(({ path, tree }: Document): DocPage => {
  // A file that could not be run is still documented, since it is being typed.
  const first = tree.sections.find(({ kind }) => kind === 'tests' || kind === 'tasks')?.kind;
  const sections = tree.sections.filter(({ kind }) => (kind !== 'tests' && kind !== 'tasks') || kind === first);
  const data = { format: 'tree', tree: { ...tree, sections, problems: [] }, origin: { source: path } } as const;
  const library = documentData(path, data, () => undefined);
  return { id: path, kind: library.type === 'SUITE' ? 'suite' : 'resource', path, library };
});

function pageOfContents(
  name: string,
  path: string | undefined,
  contents: ImportContents | undefined,
): DocPage | undefined {
  const library = contents?.documentation?.();
  if (!contents || !library) return undefined;
  const { specPath, partial } = contents;
  if (specPath !== undefined) return { id: specPath, kind: 'spec', path: specPath, importName: name, library };
  const isWholeFile = path !== undefined && !/^\w+(\.\w+)+$/.test(name.replace(/\.(py|[jt]s)$/i, ''));
  const id = isWholeFile ? path : `${path ?? ''}#${name}`;
  return {
    id,
    kind: 'library',
    path,
    importName: isWholeFile ? path : name,
    library,
    note: partial ? PARTIAL : undefined,
  };
}

function standardPage({ environment }: Workspace, name: string): DocPage | undefined {
  const library = environment.standardLibraries.get(name)?.documentation();
  return library && { id: name, kind: 'standard', importName: name, library };
}

export function pageOfImport(workspace: Workspace, resolved: ResolvedImport): DocPage | undefined {
  const { resource, library, name, path, contents } = resolved;
  if (resource) return pageOfDocument(resource);
  return library?.standardName
    ? standardPage(workspace, library.standardName)
    : pageOfContents(name.text, path, contents);
}

export function pageOfOwner(scope: Scope, owner: KeywordOwner): DocPage | undefined {
  const { workspace } = scope;
  if (owner.standardName) return standardPage(workspace, owner.standardName);
  const resolved = withImporters(scope)
    .flatMap(({ imports }) => imports)
    .find(({ library }) => library === owner);
  if (resolved) return pageOfImport(workspace, resolved);
  const document = owner.source === undefined ? undefined : workspace.document(owner.source);
  return document && pageOfDocument(document);
}

function pageOfFile(workspace: Workspace, file: ProjectFile): DocPage | undefined {
  const { path } = file;
  const document = workspace.holdsData(path) ? workspace.document(path) : undefined;
  if (document) return pageOfDocument(document);
  if (isCode(path)) {
    return pageOfContents(path, path, readImport(workspace, { type: 'LIBRARY', name: path, args: [], file }));
  }
  const library = readSpecIn(file);
  if (library === null || typeof library === 'string') return undefined;
  const isLost = library.type === 'LIBRARY' && !isNamedAfter(path, library.name);
  const note = isLost
    ? `Rename the file to ${library.name}${splitExtension(path)[1]}, so that imports find it.`
    : undefined;
  return { id: path, kind: 'spec', path, importName: library.name, library, note };
}

/** The project's own come first. A file without keywords has a page only while something imports it. */
export function docPages(workspace: Workspace): DocPage[] {
  const ofFiles = workspace.knownFiles().flatMap((file) => {
    const page = pageOfFile(workspace, file);
    return page && (page.library.keywords.length > 0 || page.kind === 'spec') ? [page] : [];
  });
  const imported = workspace
    .documents()
    .flatMap((document) => importsOf(workspace, document))
    .flatMap((resolved) => pageOfImport(workspace, resolved) ?? [])
    .filter(({ kind }) => kind !== 'standard');
  const own = [...new Map([...imported, ...ofFiles].map((page) => [page.id, page])).values()];
  return [
    ...own.sort((first, second) => compareText(first.id.toLowerCase(), second.id.toLowerCase())),
    ...[...workspace.environment.standardLibraries.keys()].flatMap((name) => standardPage(workspace, name) ?? []),
  ];
}
