import type { ReactElement } from 'react';
import styles from './ProgressLine.module.css';

/** Shows a wait of unknown length along the top of a pane, and takes no room. */
export function ProgressLine({ label }: { readonly label: string }): ReactElement {
  return <progress className={styles.progress} aria-label={label} />;
}
