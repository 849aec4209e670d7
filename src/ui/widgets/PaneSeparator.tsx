import type { ReactElement } from 'react';
import { Separator } from 'react-resizable-panels';
import styles from './PaneSeparator.module.css';

/** The line between two panels, which resizes them. */
export function PaneSeparator({ label }: { readonly label: string }): ReactElement {
  return <Separator className={styles.separator} aria-label={label} />;
}
