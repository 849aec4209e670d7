import { History, RotateCcw, Trash2 } from 'lucide-react';
import { type ReactElement, useCallback, useState } from 'react';
import type { Project } from '../../../project/project';
import { hasEdits } from '../../../project/project-changes';
import type { VersionRecord } from '../../../project/storage/records';
import { useProject } from '../../files/project-store';
import { closeDialog } from '../../layout/layout-store';
import { Button } from '../../widgets/Button';
import { Dialog } from '../../widgets/Dialog';
import { EmptyState } from '../../widgets/EmptyState';
import { describeTime } from '../describe-time';
import { useLoaded } from '../use-loaded';
import styles from './HistoryDialog.module.css';
import { clearHistory, listVersions, readVersion, restoreFile, restoreVersion } from './history';
import { VersionChanges } from './VersionChanges';

export function HistoryDialog(): ReactElement | null {
  const [versions, listAgain] = useLoaded(listVersions);
  const [newest] = versions.state === 'ready' ? versions.value : [];
  if (versions.state === 'ready' && newest) {
    return <Versions versions={versions.value} newest={newest} onClear={() => clearHistory().finally(listAgain)} />;
  }
  if (versions.state === 'loading') return null;
  return (
    <Dialog title="History" onClose={closeDialog}>
      {versions.state === 'failed' ? (
        <EmptyState icon={History} title="The history cannot be read">
          This browser's storage is blocked or damaged.
        </EmptyState>
      ) : (
        <EmptyState icon={History} title="No earlier versions yet">
          A version is kept every few minutes while you edit, and before anything large is deleted.
        </EmptyState>
      )}
    </Dialog>
  );
}

interface VersionsProps {
  readonly versions: readonly VersionRecord[];
  readonly newest: VersionRecord;
  readonly onClear: () => void;
}

function Versions({ versions, newest, onClear }: VersionsProps): ReactElement {
  const [chosen, setChosen] = useState(newest);
  const [isClearing, setIsClearing] = useState(false);
  const current = useProject(({ project }) => project);
  const [loaded] = useLoaded(useCallback(async () => ({ of: chosen, project: await readVersion(chosen) }), [chosen]));
  const version: Project | undefined = loaded.state === 'ready' ? loaded.value.project : undefined;
  const canRestore = loaded.state === 'ready' && loaded.value.of === chosen && version && hasEdits(version, current);

  const footer = isClearing ? (
    <>
      <span className={styles.aside} role="alert">
        Delete all earlier versions? This cannot be undone.
      </span>
      <Button key="cancel" autoFocus onPress={() => setIsClearing(false)}>
        Cancel
      </Button>
      <Button icon={Trash2} onPress={onClear}>
        Delete
      </Button>
    </>
  ) : (
    <>
      <Button variant="quiet" onPress={() => setIsClearing(true)}>
        Clear history
      </Button>
      <Button
        variant="primary"
        icon={RotateCcw}
        isDisabled={!canRestore}
        onPress={() => version && restoreVersion(version, describeTime(chosen.editedAt)).then(closeDialog)}
      >
        Restore this version
      </Button>
    </>
  );
  return (
    <Dialog title="History" size="large" footer={footer} onClose={closeDialog}>
      <div className={styles.history}>
        <div className={styles.versions} role="radiogroup" aria-label="Versions">
          {versions.map((other) => (
            <label key={other.number} className={styles.version}>
              <input type="radio" name="version" checked={other === chosen} onChange={() => setChosen(other)} />
              {describeTime(other.editedAt)}
              <small>{other.label ?? (other.number === 1 ? 'First version' : 'While editing')}</small>
            </label>
          ))}
        </div>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it. */}
        <section className={styles.changes} aria-label="What restoring changes" tabIndex={0}>
          {version && (
            <VersionChanges
              current={current}
              version={version}
              onRestoreFile={(path, content) => restoreFile(path, content).then(closeDialog)}
            />
          )}
          {loaded.state !== 'loading' && !version && <p>This version can no longer be read.</p>}
        </section>
      </div>
    </Dialog>
  );
}
