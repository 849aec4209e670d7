import { type ReactElement, useEffect } from 'react';
import { wakeAnalysis } from '../editor/analysis/wake';
import { showResultTab } from '../layout/layout-store';
import { type RunState, useRun } from '../run/run-store';
import { takeLostFocus } from '../widgets/take-lost-focus';
import styles from './Docs.module.css';
import { DocsIndex } from './DocsIndex';
import { DocsToolbar } from './DocsToolbar';
import { type DocsPlace, useDocs } from './docs-store';
import { LibraryPage } from './LibraryPage';
import { SearchResults } from './SearchResults';
import { SuitesPage } from './SuitesPage';

export function DocsTab(): ReactElement {
  const place = useDocs((state) => state.place);
  // That is what tells the language worker of the keywords that runs have found.
  useEffect(() => void wakeAnalysis(), []);
  useEffect(() => useRun.subscribe(giveWayToRun), []);
  const [key, content] = contentOf(place);
  return (
    <>
      <DocsToolbar />
      <section key={key} ref={takeLostFocus} className={styles.scroller} aria-label="Documentation" tabIndex={-1}>
        {content}
      </section>
    </>
  );
}

/** Whoever presses Run wants to see the log. */
function giveWayToRun({ active, isAutomatic }: RunState, previous: RunState): void {
  if (active !== undefined && active !== previous.active && !isAutomatic) showResultTab('log');
}

/** Content with another key starts from its top. */
function contentOf(place: DocsPlace): [key: string, content: ReactElement] {
  if (place.kind === 'page') return [`page ${place.page}`, <LibraryPage key="page" topic={place} />];
  if (place.kind === 'suites') return ['suites', <SuitesPage key="suites" />];
  if (place.query.trim() === '') return ['index', <DocsIndex key="index" />];
  return ['search', <SearchResults key="search" query={place.query} />];
}
