/** Tells what a library holds by its Libdoc spec file. */
import { DataError } from '../../engine/errors';
import type { LibraryDoc } from '../../libdoc/model';
import { isNamedAfter, isSpecPath, looksLikeSpec, specCandidates } from '../../libdoc/specs/find-specs';
import { readSpec } from '../../libdoc/specs/read-spec';
import { specContents } from '../../libdoc/specs/spec-keywords';
import { cachedByIdentity } from '../../text/cache';
import { cachedForWorkspace, type ProjectFile, type Workspace } from '../analysis/workspace';
import type { ImportContents, ImportRequest } from './import-readers';

/** The library, or what is wrong with the file. `null` when it is no spec file at all. */
export const readSpecIn: (file: ProjectFile) => LibraryDoc | string | null = cachedByIdentity(({ path, text }) => {
  if (!isSpecPath(path) || !looksLikeSpec(path, text)) return null;
  try {
    return readSpec(path, text);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    return error.message;
  }
});

const contentsOf = cachedByIdentity((file: ProjectFile): ImportContents | null => {
  const library = readSpecIn(file);
  if (typeof library === 'string') return { specPath: file.path, problem: library, partial: true };
  if (library?.type !== 'LIBRARY') return null;
  return { specPath: file.path, keywords: specContents(library).keywords, documentation: () => library };
});

const specPathsOf = cachedForWorkspace((workspace) => [
  ...workspace.paths().filter(isSpecPath),
  ...(workspace.environment.listSpecs?.() ?? []),
]);

/** As in a run, a library's own code comes before its spec. */
export function readFromSpec(workspace: Workspace, { type, name, file }: ImportRequest): ImportContents | undefined {
  if (type !== 'LIBRARY' || file) return undefined;
  for (const path of specCandidates(specPathsOf(workspace), name)) {
    const candidate = workspace.file(path);
    const contents = candidate && contentsOf(candidate);
    if (contents) return contents;
  }
  return undefined;
}

/** The libraries that the project's spec files let it import. */
export function specLibraryNames(workspace: Workspace): string[] {
  const names = workspace.knownFiles().flatMap((file) => {
    const library = contentsOf(file)?.documentation?.();
    return library && isNamedAfter(file.path, library.name) ? [library.name] : [];
  });
  return [...new Set(names)];
}
