import type { ReactElement, ReactNode } from 'react';
import styles from './LinkButton.module.css';

interface LinkButtonProps {
  readonly onPress: () => void;
  readonly children: ReactNode;
}

/** Looks like a link, and leads somewhere else in the page. */
export function LinkButton({ onPress, children }: LinkButtonProps): ReactElement {
  return (
    <button type="button" className={styles.link} onClick={onPress}>
      {children}
    </button>
  );
}
