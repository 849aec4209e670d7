import { Copy, Link, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { focusLog, setDetailsOpen } from '../log/log-store';
import { IconButton } from '../widgets/Button';
import { copyText } from '../widgets/clipboard';
import { type ShownStatus, StatusIcon } from '../widgets/StatusIcon';
import styles from './DetailsPane.module.css';

interface DetailsFrameProps {
  readonly status: ShownStatus | undefined;
  readonly title: string;
  /** What kind of thing it is, or whose. */
  readonly subtitle?: string | undefined;
  asText?(): string;
  asLink?(): string;
  readonly children: ReactNode;
}

export function DetailsFrame({ status, title, subtitle, asText, asLink, children }: DetailsFrameProps): ReactElement {
  return (
    <>
      <div className={styles.header}>
        {status && <StatusIcon status={status} />}
        <h2 className={styles.title} title={title}>
          {title} {subtitle && <span>{subtitle}</span>}
        </h2>
        {asText && (
          <IconButton
            size="small"
            icon={Copy}
            label="Copy as text"
            onPress={() => copyText(asText(), 'Copied as text.')}
          />
        )}
        {asLink && (
          <IconButton
            size="small"
            icon={Link}
            label="Copy link to this row"
            onPress={() => copyText(asLink(), 'Link copied. It opens this row of the same result.')}
          />
        )}
        <IconButton size="small" icon={X} label="Close details" onPress={close} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
      <div className={styles.body} tabIndex={0}>
        {children}
      </div>
    </>
  );
}

function close(): void {
  setDetailsOpen(false);
  focusLog();
}

export function Section({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactElement {
  return (
    <div>
      <h3 className={styles.heading}>{title}</h3>
      {children}
    </div>
  );
}
