import type { ReactElement } from 'react';
import { sortPaths } from '../../../project/file-paths';
import { displayName, type FileContent, type Project } from '../../../project/project';
import { changedPaths, hasEdits, isSameData } from '../../../project/project-changes';
import { plural } from '../../../text/wording';
import { DiffView } from '../../details/DiffView';
import { FileIcon } from '../../files/FileIcon';
import { Button } from '../../widgets/Button';
import styles from './HistoryDialog.module.css';

interface VersionChangesProps {
  readonly current: Project;
  readonly version: Project;
  readonly onRestoreFile: (path: string, content: FileContent) => void;
}

const MAX_FILES_SHOWN = 30;
const SIDE_NAMES = ['now', 'this version'] as const;

/** What restoring `version` would do. */
export function VersionChanges({ current, version, onRestoreFile }: VersionChangesProps): ReactElement {
  if (!hasEdits(current, version)) return <p>This version is the same as the project is now.</p>;
  const paths = sortPaths(changedPaths(current, version));
  const hidden = paths.length - MAX_FILES_SHOWN;
  return (
    <>
      {current.name !== version.name && <p>The project was named {displayName(version)}.</p>}
      {!isSameData(current.runSettings, version.runSettings) && <p>The run options were different.</p>}
      {!isSameData(current.emptyFolders ?? [], version.emptyFolders ?? []) && <p>Its empty folders were different.</p>}
      {paths.slice(0, MAX_FILES_SHOWN).map((path) => {
        const [now, earlier] = [current.files.get(path), version.files.get(path)];
        return (
          <div key={path}>
            <div className={styles.file}>
              <FileIcon path={path} />
              <span>{path}</span>
              {earlier !== undefined && (
                <Button
                  variant="quiet"
                  aria-label={`Restore only ${path}`}
                  onPress={() => onRestoreFile(path, earlier)}
                >
                  Restore file
                </Button>
              )}
            </div>
            <FileChange now={now} earlier={earlier} />
          </div>
        );
      })}
      {hidden > 0 && (
        <p>
          And {hidden} more file{plural(hidden)}.
        </p>
      )}
    </>
  );
}

function FileChange({ now, earlier }: Readonly<Record<'now' | 'earlier', FileContent | undefined>>): ReactElement {
  if (earlier === undefined) return <p>It did not exist yet, so restoring removes it.</p>;
  if (now === undefined) return <p>It has been deleted or moved since, so restoring brings it back.</p>;
  if (typeof now !== 'string' || typeof earlier !== 'string') return <p>Its bytes were different.</p>;
  return <DiffView first={now} second={earlier} names={SIDE_NAMES} />;
}
