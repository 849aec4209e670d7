import type { ReactElement, ReactNode } from 'react';
import styles from './Report.module.css';

interface ReportSectionProps {
  readonly title: string;
  readonly note?: string;
  readonly actions?: ReactNode;
  readonly children?: ReactNode;
}

export function ReportSection({ title, note, actions, children }: ReportSectionProps): ReactElement {
  return (
    <section aria-label={title}>
      <div className={styles.sectionHead}>
        <h3>{title}</h3>
        <span className={styles.note}>{note}</span>
        {actions && <div className={styles.actions}>{actions}</div>}
      </div>
      {children}
    </section>
  );
}
