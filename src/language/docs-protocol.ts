/** What the Docs pane asks of the language service. None of it runs the project's code. */
import type { RunOptions } from '../engine/options/run-options';
import type { ExportFormat } from '../libdoc/exports';
import type { LibraryView } from '../libdoc/reading/view';
import type { SuiteOverview } from '../libdoc/suites/overview';
import type { DocPage } from './analysis/doc-pages';

export interface DocTopic {
  /** The id of a page. */
  readonly page: string;
  /** A keyword's name, or another target of a link inside the page. */
  readonly anchor?: string;
}

export type PageFacts = Omit<DocPage, 'library'>;

export interface PageSummary extends PageFacts {
  readonly name: string;
  /** Plain text. */
  readonly summary: string;
  readonly keywordCount: number;
}

export interface DocsIndex {
  readonly pages: readonly PageSummary[];
  /** Why spec files cannot be read. */
  readonly problems: readonly string[];
}

export interface KeywordHit extends Required<DocTopic> {
  readonly libraryName: string;
  readonly summary: string;
  readonly deprecated: boolean;
}

export interface SearchResult {
  /** The best first. */
  readonly hits: readonly KeywordHit[];
  readonly total: number;
}

/** As the project would be run. */
export interface SuiteSelection {
  readonly paths: readonly string[];
  readonly options: RunOptions;
}

export interface DocsService {
  docsIndex(): DocsIndex;
  /** `null` when there is no such page. */
  docsPage(id: string): (PageFacts & { readonly view: LibraryView }) | null;
  /** Every word must be in a keyword's name, tags, arguments or text. `tag:name` finds a tag. */
  searchDocs(query: string): SearchResult;
  exportDocs(id: string, format: ExportFormat, generated: Date): string | null;
  /** A text says why there is none. */
  suiteOverview(selection: SuiteSelection): readonly SuiteOverview[] | string;
  exportOverview(selection: SuiteSelection, generated: Date): string | null;
}
