import { Check, History, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import { useProject } from '../../files/project-store';
import { openDialog } from '../../layout/layout-store';
import { IconButton } from '../../widgets/Button';
import styles from './SaveStatus.module.css';
import { openSaver } from './saving';
import { useSaving } from './saving-store';

/** Stays in sight after the notice about a problem has been dismissed. */
export function SaveStatus(): ReactElement | null {
  const hasSaver = useProject(() => openSaver() !== undefined);
  const hasProblem = useSaving(({ problem }) => problem !== undefined);
  if (!hasSaver) return null;
  return (
    <div className={styles.status} data-problem={hasProblem}>
      {hasProblem ? <TriangleAlert size={13} aria-hidden /> : <Check size={13} aria-hidden />}
      <span>{hasProblem ? 'Not saved' : 'Saved as you type'}</span>
      <IconButton icon={History} size="small" label="History" onPress={() => openDialog({ kind: 'history' })} />
    </div>
  );
}
