import { ChevronRight } from 'lucide-react';
import { type ReactElement, type ReactNode, useState } from 'react';
import styles from './Entry.module.css';

interface EntryProps {
  /** What links to it name. */
  readonly anchor?: string;
  readonly title: ReactNode;
  /** Shown while it is closed. */
  readonly summary?: string;
  /** Draws what is inside even while it is closed, so that links can find their targets there. */
  readonly isEager?: boolean;
  readonly children: ReactNode;
}

/** A row that opens. A library has hundreds, so what is inside is drawn only then. */
export function Entry({ anchor, title, summary, isEager, children }: EntryProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className={styles.entry} data-anchor={anchor} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <ChevronRight size={14} aria-hidden />
        <span className={styles.title}>{title}</span>
        {!isOpen && <span className={styles.summary}>{summary}</span>}
      </summary>
      {(isOpen || isEager) && <div className={styles.body}>{children}</div>}
    </details>
  );
}

export function Badge({ tone, children }: { readonly tone?: 'warning'; readonly children: ReactNode }): ReactElement {
  return (
    <span className={styles.badge} data-tone={tone}>
      {children}
    </span>
  );
}
