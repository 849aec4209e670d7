import type { ReactElement } from 'react';
import type { ResultNode } from '../../results/events';
import { labelOf } from '../log/model/labels';
import { Section } from './DetailsFrame';
import styles from './DetailsPane.module.css';

interface ArgumentsTableProps {
  readonly node: ResultNode;
  readonly resolved: readonly string[] | undefined;
}

const MAX_VALUES = 500;

export function ArgumentsTable({ node, resolved }: ArgumentsTableProps): ReactElement | undefined {
  const written = labelOf(node).cells;
  if (written.length === 0 && !resolved?.length) return undefined;
  if (!('args' in node)) {
    return (
      <Section title={node.type === 'ITERATION' ? 'Variables' : 'As written'}>
        <div className={styles.box}>{written.join(node.type === 'ITERATION' ? '\n' : '    ')}</div>
      </Section>
    );
  }
  // A list variable, a default or an embedded argument breaks the pairing, and then each side is one list.
  const isPaired = !resolved || (resolved.length === written.length && !written.some((cell) => /^[@&]\{/.test(cell)));
  const rows = isPaired
    ? written.slice(0, MAX_VALUES).map((cell, index) => [cell, resolved?.[index]])
    : [[written.join('\n'), resolved.join('\n')]];
  return (
    <Section title="Arguments">
      <table className={styles.table}>
        {resolved && (
          <thead>
            <tr>
              <th>As written</th>
              <th>Resolved</th>
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map(([cell, value], index) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: arguments repeat and never move.
            <tr key={index}>
              <td>{cell}</td>
              {resolved && <td>{value}</td>}
            </tr>
          ))}
        </tbody>
      </table>
    </Section>
  );
}
