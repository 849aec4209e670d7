import { Upload } from 'lucide-react';
import { lazy, type ReactElement, Suspense } from 'react';
import { useLayout } from '../layout/layout-store';
import { ProgressLine } from '../widgets/ProgressLine';
import styles from './ProjectOverlays.module.css';
import { usePageDrop } from './transfer/use-page-drop';
import { useTransfer } from './transfer-actions';

const NewEntryDialog = lazy(async () => ({ default: (await import('../files/EntryDialogs')).NewEntryDialog }));
const RenameDialog = lazy(async () => ({ default: (await import('../files/EntryDialogs')).RenameDialog }));
const MoveDialog = lazy(async () => ({ default: (await import('../files/EntryDialogs')).MoveDialog }));
const ProjectsDialog = lazy(async () => ({ default: (await import('./list/ProjectsDialog')).ProjectsDialog }));
const HistoryDialog = lazy(async () => ({ default: (await import('./history/HistoryDialog')).HistoryDialog }));

/** The dialogs for files and projects, and what shows while files are dragged over the page or read. */
export function ProjectOverlays(): ReactElement {
  const dialog = useLayout((state) => state.dialog);
  const working = useTransfer(({ transfer }) => (transfer?.kind === 'working' ? transfer.what : undefined));
  const isDraggedOver = usePageDrop();
  return (
    <>
      <Suspense>
        {dialog?.kind === 'new-entry' && <NewEntryDialog entry={dialog.entry} folder={dialog.folder} />}
        {dialog?.kind === 'rename' && <RenameDialog path={dialog.path} />}
        {dialog?.kind === 'move' && <MoveDialog path={dialog.path} />}
        {dialog?.kind === 'projects' && <ProjectsDialog />}
        {dialog?.kind === 'history' && <HistoryDialog />}
      </Suspense>
      {isDraggedOver && (
        <div className={styles.dropFrame}>
          <p className={styles.card}>
            <Upload size={16} aria-hidden />
            Files join this project. A folder or a zip opens as a new one.
          </p>
        </div>
      )}
      {working && (
        <div className={`${styles.card} ${styles.working}`}>
          <ProgressLine label={working} />
          {working}…
        </div>
      )}
    </>
  );
}
