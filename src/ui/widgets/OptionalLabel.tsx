import type { CSSProperties, ReactElement } from 'react';
import styles from './OptionalLabel.module.css';

interface OptionalLabelProps {
  /** The width that the container, or else the window, must have. It is in em, and so follows presenter mode. */
  readonly needs: number;
  readonly children: string;
}

/** The words beside a button's icon, which a narrow bar leaves to screen readers. */
export function OptionalLabel({ needs, children }: OptionalLabelProps): ReactElement {
  return (
    <span className={styles.label} style={{ '--needs': `${needs}em` } as CSSProperties}>
      {children}
    </span>
  );
}
