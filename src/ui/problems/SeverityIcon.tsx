import { CircleX, Info, type LucideIcon, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Severity } from '../../language/protocol';

const LOOKS: Record<Severity, readonly [icon: LucideIcon, colour: string]> = {
  error: [CircleX, 'var(--fail)'],
  warning: [TriangleAlert, 'var(--skip)'],
  hint: [Info, 'var(--accent)'],
};

export function SeverityIcon({
  severity,
  label = severity,
}: {
  readonly severity: Severity;
  readonly label?: string;
}): ReactElement {
  const [Icon, colour] = LOOKS[severity];
  return <Icon size={13} color={colour} role="img" aria-label={label} />;
}
