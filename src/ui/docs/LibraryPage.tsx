import { FileQuestion } from 'lucide-react';
import type { ReactElement } from 'react';
import type { DocTopic, PageFacts } from '../../language/docs-protocol';
import type { LibraryView } from '../../libdoc/reading/view';
import { SafeHtml } from '../details/SafeHtml';
import { Button } from '../widgets/Button';
import { EmptyState } from '../widgets/EmptyState';
import { Notice } from '../widgets/Notice';
import { Answered } from './Answered';
import styles from './Docs.module.css';
import { DOCS_HOME, searchDocs, showDocs } from './docs-store';
import { Entry } from './Entry';
import { KeywordDetails, KeywordEntry } from './KeywordEntry';
import { SourceLink } from './SourceLink';
import { TypeEntry } from './TypeEntry';
import { useAnswer } from './use-answer';
import { usePageLinks } from './use-page-links';

const KINDS: Readonly<Record<PageFacts['kind'], string>> = {
  standard: 'Standard library',
  resource: 'Resource file',
  suite: 'Keywords of a suite',
  library: 'Library',
  spec: 'Spec file: for editing and dry runs',
};

export function LibraryPage({ topic }: { readonly topic: DocTopic }): ReactElement {
  return (
    <Answered answer={useAnswer('docsPage', topic.page)}>
      {(page) =>
        page ? (
          <Contents page={page} view={page.view} topic={topic} />
        ) : (
          <EmptyState
            icon={FileQuestion}
            title="This page is gone"
            actions={<Button onPress={() => showDocs(DOCS_HOME)}>Show all libraries</Button>}
          >
            Its file has been renamed or deleted, or has no keywords any more.
          </EmptyState>
        )
      }
    </Answered>
  );
}

interface ContentsProps {
  readonly page: PageFacts;
  readonly view: LibraryView;
  readonly topic: DocTopic;
}

function Contents({ page, view, topic }: ContentsProps): ReactElement {
  const { name, version, type, scope, html, tags, inits, keywords, types } = view;
  const facts = [KINDS[page.kind], version && `Version ${version}`, type === 'LIBRARY' && `Scope ${scope}`];
  // The sections of a long introduction would push the keywords out of sight.
  const cut = html.search(/<h[1-4]\b|$/);
  const titles = Array.from(
    new DOMParser().parseFromString(html, 'text/html').querySelectorAll('h2'),
    (one) => one.textContent,
  );
  return (
    <div ref={usePageLinks(topic)} className={styles.page}>
      {page.note && <Notice>{page.note}</Notice>}
      <header className={styles.header} data-anchor="Introduction">
        <h2>{name}</h2>
        <p>
          {facts.filter(Boolean).join(' · ')} <SourceLink source={page.path} />
        </p>
        <SafeHtml html={html.slice(0, cut)} />
      </header>
      {cut < html.length && (
        <Entry title="Guide" summary={titles.join(' · ')} isEager>
          <SafeHtml html={html.slice(cut)} />
        </Entry>
      )}
      {inits.length > 0 && (
        <Entry anchor="Importing" title="Importing" summary={inits[0]?.args.map((row) => row.name).join(', ')}>
          {inits.map((init) => (
            <KeywordDetails key={JSON.stringify(init)} keyword={init} page={page} />
          ))}
        </Entry>
      )}
      {keywords.length > 0 && (
        <h3 className={styles.heading} data-anchor="Keywords">
          Keywords
        </h3>
      )}
      {tags.length > 0 && (
        <div className={styles.tags}>
          {tags.map((tag) => (
            <button
              key={tag}
              type="button"
              aria-label={`Find keywords tagged ${tag}`}
              onClick={() => searchDocs(`tag:${tag}`)}
            >
              {tag}
            </button>
          ))}
        </div>
      )}
      {keywords.map((keyword, index) => (
        <KeywordEntry
          key={keyword.name === keywords[index - 1]?.name ? index : keyword.name}
          keyword={keyword}
          page={page}
        />
      ))}
      {types.length > 0 && <h3 className={styles.heading}>Data types</h3>}
      {types.map((one) => (
        <TypeEntry key={one.name} type={one} />
      ))}
    </div>
  );
}
