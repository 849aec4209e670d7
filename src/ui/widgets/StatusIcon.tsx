import {
  CircleCheck,
  CircleDashed,
  CircleMinus,
  CirclePause,
  CircleX,
  LoaderCircle,
  type LucideIcon,
  TriangleAlert,
} from 'lucide-react';
import type { ReactElement } from 'react';
import type { Status } from '../../results/events';
import styles from './StatusIcon.module.css';

export type ShownStatus = Status | 'RUNNING' | 'PAUSED' | 'WARN';

const LOOKS: Record<ShownStatus, { readonly icon: LucideIcon; readonly label: string }> = {
  PASS: { icon: CircleCheck, label: 'Passed' },
  FAIL: { icon: CircleX, label: 'Failed' },
  SKIP: { icon: CircleMinus, label: 'Skipped' },
  'NOT RUN': { icon: CircleDashed, label: 'Not run' },
  RUNNING: { icon: LoaderCircle, label: 'Running' },
  PAUSED: { icon: CirclePause, label: 'Paused' },
  WARN: { icon: TriangleAlert, label: 'Warning' },
};

interface StatusIconProps {
  readonly status: ShownStatus;
  readonly size?: number;
}

export function StatusIcon({ status, size = 14 }: StatusIconProps): ReactElement {
  const { icon: Icon, label } = LOOKS[status];
  return <Icon className={styles.icon} data-status={status} size={size} role="img" aria-label={label} />;
}
