import { CircleAlert, Info, TriangleAlert, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { IconButton } from './Button';
import styles from './Notice.module.css';

export type Tone = 'info' | 'warning' | 'error';

const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert };

interface NoticeProps {
  readonly tone?: Tone;
  readonly children: ReactNode;
  readonly actions?: ReactNode;
  readonly onDismiss?: () => void;
}

/** A message across the top of a pane. */
export function Notice({ tone = 'info', children, actions, onDismiss }: NoticeProps): ReactElement {
  const Icon = ICONS[tone];
  return (
    <div className={styles.notice} data-tone={tone} role={tone === 'info' ? 'note' : 'alert'}>
      <Icon size={15} aria-hidden />
      <div className={styles.content}>
        <div className={styles.text}>{children}</div>
        {actions}
      </div>
      {onDismiss && <IconButton icon={X} label="Dismiss" onPress={onDismiss} />}
    </div>
  );
}
