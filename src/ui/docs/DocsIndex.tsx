import { Blocks, BookOpen, FileCode, FileJson, FlaskConical, ListTree, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import type { PageSummary } from '../../language/docs-protocol';
import { fromRunPath, PROJECT_DIRECTORY } from '../../project/project';
import { plural } from '../../text/wording';
import { Notice } from '../widgets/Notice';
import { Answered } from './Answered';
import styles from './Docs.module.css';
import { LinkList, type ListedLink } from './LinkList';
import { useAnswer } from './use-answer';

const ICONS: Readonly<Record<PageSummary['kind'], LucideIcon>> = {
  standard: BookOpen,
  resource: Blocks,
  suite: FlaskConical,
  library: FileCode,
  spec: FileJson,
};

const OVERVIEW: ListedLink = {
  place: { kind: 'suites' },
  icon: ListTree,
  title: 'Suite overview',
  summary: 'Every test with its documentation, tags and steps.',
};

export function DocsIndex(): ReactElement {
  return (
    <Answered answer={useAnswer('docsIndex')}>
      {({ pages, problems }) => {
        const own = pages.filter(({ kind }) => kind !== 'standard');
        return (
          <>
            {problems.map((problem) => (
              <Notice key={problem} tone="warning">
                {problem.replace(`${PROJECT_DIRECTORY}/`, '')}
              </Notice>
            ))}
            <h2 className={styles.heading}>This project</h2>
            <LinkList label="This project" links={[OVERVIEW, ...own.map(toLink)]} />
            {own.length === 0 && (
              <p className={styles.hint}>
                Your own keywords, libraries and Libdoc spec files appear here as you add them.
              </p>
            )}
            <h2 className={styles.heading}>Standard libraries</h2>
            <LinkList label="Standard libraries" links={pages.filter(({ kind }) => kind === 'standard').map(toLink)} />
          </>
        );
      }}
    </Answered>
  );
}

function toLink({ id, kind, name, path, summary, keywordCount }: PageSummary): ListedLink {
  return {
    place: { kind: 'page', page: id },
    icon: ICONS[kind],
    title: name,
    aside: keywordCount > 0 ? `${keywordCount} keyword${plural(keywordCount)}` : undefined,
    summary: [fromRunPath(path ?? ''), summary].filter(Boolean).join(' · '),
  };
}
