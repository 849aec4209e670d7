import { SearchX } from 'lucide-react';
import type { ReactElement } from 'react';
import { plural } from '../../text/wording';
import { EmptyState } from '../widgets/EmptyState';
import { Answered } from './Answered';
import styles from './Docs.module.css';
import { LinkList } from './LinkList';
import { useAnswer } from './use-answer';

export function SearchResults({ query }: { readonly query: string }): ReactElement {
  return (
    <Answered answer={useAnswer('searchDocs', query)}>
      {({ hits, total }) =>
        total === 0 ? (
          <EmptyState icon={SearchX} title="No keyword matches">
            Try fewer words. Names, tags, arguments and documentation are all searched.
          </EmptyState>
        ) : (
          <>
            <p className={styles.heading} role="status">
              {hits.length < total && `The best ${hits.length} of `}
              {total} keyword{plural(total)}
            </p>
            <LinkList
              label="Matching keywords"
              links={hits.map(({ page, anchor, libraryName, summary, deprecated }) => ({
                title: anchor,
                aside: libraryName,
                summary,
                deprecated,
                place: { kind: 'page', page, anchor },
              }))}
            />
          </>
        )
      }
    </Answered>
  );
}
