import { create } from 'zustand';
import type { DocTopic } from '../../language/docs-protocol';
import { showResultTab } from '../layout/layout-store';

export type DocsPlace =
  /** With a query, the keywords that fit it. */
  | { readonly kind: 'index'; readonly query: string }
  | { readonly kind: 'suites' }
  | ({ readonly kind: 'page' } & DocTopic);

interface DocsState {
  /** A new object for each visit, so that going to the same keyword again scrolls to it again. */
  readonly place: DocsPlace;
  readonly history: readonly DocsPlace[];
  readonly wantsSearchFocus: boolean;
}

export const DOCS_HOME: DocsPlace = { kind: 'index', query: '' };
const MAX_HISTORY = 50;

export const useDocs = create<DocsState>(() => ({ place: DOCS_HOME, history: [], wantsSearchFocus: false }));

/** `from` is where Back returns to, when that is more exact than the place that is shown. */
export function showDocs(place: DocsPlace, from = useDocs.getState().place): void {
  const { history } = useDocs.getState();
  const isSame = JSON.stringify(place) === JSON.stringify(from);
  useDocs.setState({ place: { ...place }, history: isSame ? history : [...history, from].slice(-MAX_HISTORY) });
  showResultTab('docs');
}

/** One search is one step of the history, however many keys it takes. */
export function searchDocs(query: string): void {
  if (useDocs.getState().place.kind === 'index') useDocs.setState({ place: { kind: 'index', query } });
  else showDocs({ kind: 'index', query });
}

export function startDocsSearch(): void {
  useDocs.setState({ wantsSearchFocus: true });
  showResultTab('docs');
}

export function goBackInDocs(): void {
  useDocs.setState(({ history }) => ({ place: history.at(-1) ?? DOCS_HOME, history: history.slice(0, -1) }));
}
