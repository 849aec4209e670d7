import { DataError } from '../../engine/errors';
import type { LibraryCatalog, LibraryDefinition } from '../../engine/keywords/library';
import type { Run } from '../../engine/running/run';
import { load } from '../../engine/task';
import { cachedByIdentity } from '../../text/cache';
import { listSpecPaths, specCandidates } from './find-specs';

const specsOf = cachedByIdentity((run: Run) => {
  const { host, searchPath } = run;
  let top = run.suite;
  while (top.parent) top = top.parent;
  const sources = [top.model, ...top.model.suites].flatMap(({ source }) => source ?? []);
  const paths = listSpecPaths([...sources, host.workingDirectory, ...searchPath], host.files);
  return { paths, libraries: new Map<string, LibraryDefinition>() };
});

/** A library that `catalog` lacks is imported from its spec file, if the project has one. */
export function withSpecFiles(catalog: LibraryCatalog): LibraryCatalog {
  return {
    *find(name, context) {
      try {
        return yield* catalog.find(name, context);
      } catch (error) {
        if (!(error instanceof DataError)) throw error;
        const { paths, libraries } = specsOf(context.run);
        const candidates = specCandidates(paths, name);
        if (candidates.length === 0) throw error;
        const { findSpecLibrary } = yield* load(() => import('./spec-library'));
        const library = libraries.get(name) ?? findSpecLibrary(name, candidates, context.host.files);
        if (!library) throw error;
        libraries.set(name, library);
        return library;
      }
    },
  };
}
