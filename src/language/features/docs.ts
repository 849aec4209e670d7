import { DataError } from '../../engine/errors';
import { MemoryFileSystem } from '../../engine/memory-files';
import { hasIntroduction } from '../../libdoc/building/library';
import { exportLibrary } from '../../libdoc/exports';
import { suitePage } from '../../libdoc/pages/suite-page';
import { rankerFor } from '../../libdoc/reading/search';
import { plainSummary, viewLibrary } from '../../libdoc/reading/view';
import { overviewOfPaths, type SuiteOverview } from '../../libdoc/suites/overview';
import { cachedByIdentity } from '../../text/cache';
import { type DocPage, docPages, formatterOf } from '../analysis/doc-pages';
import { givenLanguages } from '../analysis/document';
import type { Workspace } from '../analysis/workspace';
import type { DocsService, PageSummary, SearchResult, SuiteSelection } from '../docs-protocol';
import { readSpecIn } from '../readers/spec-file-reader';

const MAX_HITS = 100;

const viewOf = cachedByIdentity(viewLibrary);

export function docsService(workspace: Workspace): DocsService {
  const { workingDirectory, languageNames, readLanguages } = workspace.environment;
  const findPage = (id: string): DocPage | undefined => docPages(workspace).find((page) => page.id === id);

  function suiteOverview({ paths, options }: SuiteSelection): SuiteOverview[] | string {
    const texts = workspace.knownFiles().map(({ path, text }) => [path, text]);
    const files = new MemoryFileSystem(Object.fromEntries(texts));
    const words = { languages: givenLanguages(languageNames, readLanguages), importLanguages: readLanguages };
    try {
      // The editor shows the problems where they are.
      return overviewOfPaths(paths, options, { files, workingDirectory }, () => undefined, words);
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      return error.message;
    }
  }

  return {
    docsIndex: () => ({
      pages: docPages(workspace).map(summarize),
      problems: workspace
        .knownFiles()
        .map(readSpecIn)
        .filter((spec) => typeof spec === 'string'),
    }),
    docsPage(id) {
      const page = findPage(id);
      if (!page) return null;
      const { library, ...facts } = page;
      return { ...facts, view: viewOf(library) };
    },
    searchDocs: (query) => search(docPages(workspace), query),
    exportDocs(id, format, generated) {
      const page = findPage(id);
      return page ? exportLibrary(page.library, format, { generated }) : null;
    },
    suiteOverview,
    exportOverview(selection, generated) {
      const suites = suiteOverview(selection);
      return typeof suites === 'string' ? null : suitePage(suites, { generated });
    },
  };
}

function summarize({ library, ...facts }: DocPage): PageSummary {
  const { name, format, keywords } = library;
  const summary = hasIntroduction(library) ? plainSummary(library, format, formatterOf(library)) : '';
  return { ...facts, name, summary, keywordCount: keywords.length };
}

function search(pages: readonly DocPage[], query: string): SearchResult {
  const rankOf = rankerFor(query);
  const found = pages.flatMap(({ id, library }) =>
    library.keywords.flatMap((keyword) => {
      const rank = rankOf(keyword, library.name);
      return rank === undefined ? [] : [{ id, library, keyword, rank }];
    }),
  );
  const best = found.sort((first, second) => first.rank - second.rank).slice(0, MAX_HITS);
  const hits = best.map(({ id, library, keyword }) => ({
    page: id,
    anchor: keyword.name,
    libraryName: library.name,
    summary: plainSummary(keyword, library.format, formatterOf(library)),
    deprecated: keyword.deprecated,
  }));
  return { hits, total: found.length };
}
