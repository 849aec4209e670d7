import { type ReactElement, useMemo } from 'react';
import { formatCount } from '../outputs/format';
import type { Sides } from './comparison';
import styles from './DiffView.module.css';
import { type DiffLine, lineDiff } from './line-diff';

const MAX_LINES = 1000;
const SIGNS = { first: '-', second: '+', both: ' ' } as const;

interface DiffViewProps extends Sides {
  /** What the legend calls the two texts. */
  readonly names?: readonly [first: string, second: string];
}

export function DiffView({ first, second, names = ['first', 'second'] }: DiffViewProps): ReactElement {
  const lines = useMemo(() => lineDiff({ first, second }), [first, second]);
  return (
    <div className={styles.diff}>
      <div className={styles.legend}>
        <span data-side="first">- {names[0]}</span>
        <span data-side="second">+ {names[1]}</span>
      </div>
      {lines.slice(0, MAX_LINES).map((line, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: lines repeat and never move.
        <Line key={index} line={line} />
      ))}
      {lines.length > MAX_LINES && (
        <div className={styles.skipped}>{formatCount(lines.length - MAX_LINES)} more lines</div>
      )}
    </div>
  );
}

function Line({ line }: { readonly line: DiffLine }): ReactElement {
  if (line.side === 'skipped') return <div className={styles.skipped}>{formatCount(line.count)} equal lines</div>;
  const Changed = line.side === 'first' ? 'del' : 'ins';
  return (
    <div className={styles.line} data-side={line.side}>
      <span className={styles.sign}>{SIGNS[line.side]}</span>
      <span>
        {/* biome-ignore lint/suspicious/noArrayIndexKey: pieces repeat and never move. */}
        {line.pieces.map(({ text, changed }, index) => (changed ? <Changed key={index}>{text}</Changed> : text))}
      </span>
    </div>
  );
}
