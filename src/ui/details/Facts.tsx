import { Fragment, type ReactElement, type ReactNode } from 'react';
import { countTests, summarize } from '../../results/statistics/totals';
import { fullName, isRpa } from '../../results/store/names';
import type { ResultStore, Row } from '../../results/store/result-store';
import { formatDateTime, formatElapsed } from '../outputs/format';
import styles from './DetailsPane.module.css';
import { Documentation } from './MessageText';

export type Fact = readonly [name: string, value: ReactNode];

/** Names and values in two columns. A fact without a value is left out. */
export function FactList({ facts }: { readonly facts: readonly Fact[] }): ReactElement {
  return (
    <dl className={styles.facts}>
      {facts.map(
        ([name, value], index) =>
          Boolean(value) && (
            // biome-ignore lint/suspicious/noArrayIndexKey: metadata may repeat the name of another fact.
            <Fragment key={index}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </Fragment>
          ),
      )}
    </dl>
  );
}

export function metadataFacts(metadata: readonly (readonly [string, string])[]): Fact[] {
  return metadata.map(([name, value]) => [name, <Documentation key={name} markup={value} />]);
}

function TagList({ tags }: { readonly tags: readonly string[] }): ReactElement {
  return (
    <ul className={styles.tags}>
      {[...new Set(tags)].map((tag) => (
        <li key={tag}>{tag}</li>
      ))}
    </ul>
  );
}

export function Facts({ store, row }: { readonly store: ResultStore; readonly row: Row }): ReactElement {
  const node = store.node(row);
  const time = store.time(row);
  const status = store.status(row);
  if (!node) return <FactList facts={[['Logged', time !== undefined && formatDateTime(time)]]} />;
  const isSuite = node.type === 'SUITE';
  return (
    <FactList
      facts={[
        ['Assigns', 'args' in node && node.assign.length > 0 && <code>{node.assign.join('    ')}</code>],
        ['Tags', 'tags' in node && node.tags.length > 0 && <TagList tags={node.tags} />],
        ...(isSuite ? metadataFacts(node.metadata) : []),
        ['Full name', (isSuite || node.type === 'TEST') && fullName(store, row)],
        ['Defined as', 'sourceName' in node && node.sourceName],
        ['Status', isSuite ? summarize(countTests(store, store.rowsWithin(store.tests, row)), isRpa(store)) : status],
        ['Timeout', 'timeout' in node && node.timeout],
        ['Started', time !== undefined && formatDateTime(time)],
        ['Elapsed', status && formatElapsed(store.elapsed(row))],
      ]}
    />
  );
}
