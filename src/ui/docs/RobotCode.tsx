import type { ReactElement } from 'react';
import colours from '../editor/static-code/code-colours.module.css';
import type { CodePiece } from '../editor/static-code/code-pieces';
import styles from './examples/Example.module.css';

export function RobotCode({ pieces }: { readonly pieces: readonly CodePiece[] }): ReactElement {
  return (
    <pre className={`${styles.code} ${colours.code}`}>
      {pieces.map(({ kind, text }, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: pieces repeat, and have no identity but their place.
        <span key={index} data-kind={kind}>
          {text}
        </span>
      ))}
    </pre>
  );
}
