import type { ReactElement } from 'react';
import { highlightLines } from '../../syntax/highlight';
import { parse } from '../../syntax/parse';
import styles from './examples/Example.module.css';

/** Lines of a test, or whole sections, in the editor's colours. */
export function RobotCode({ code }: { readonly code: string }): ReactElement {
  const [lead, indent] = code.startsWith('*') ? [[], ''] : [['*** Test Cases ***', 'Test'], '    '];
  const lines = code.split('\n').map((line) => indent + line);
  const highlights = highlightLines(parse([...lead, ...lines].join('\n'), { kind: 'suite' })).slice(lead.length);
  const pieces = lines.flatMap((line, row) => {
    let done = indent.length;
    const coloured = (highlights[row] ?? []).flatMap(({ type, column, length }) => {
      const gap = line.slice(done, column);
      done = column + length;
      return [
        gap,
        // biome-ignore lint/suspicious/noArrayIndexKey: a token is known by its line and column.
        <span key={`${row}:${column}`} data-token={type}>
          {line.slice(column, done)}
        </span>,
      ];
    });
    return [...coloured, `${line.slice(done)}\n`];
  });
  return <pre className={styles.code}>{pieces}</pre>;
}
