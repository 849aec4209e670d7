import type { ReactElement } from 'react';
import { FileNameDialog } from '../files/FileNameDialog';
import { LinkNotice } from '../links/LinkNotice';
import { RunOptionsDialog } from '../options/RunOptionsDialog';
import { QuestionDialog } from '../questions/QuestionDialog';
import { ErrorBoundary } from '../widgets/ErrorBoundary';
import { ToastRegion } from '../widgets/ToastRegion';
import styles from './App.module.css';
import { useLayout } from './layout-store';
import { TopBar } from './TopBar';
import { Workspace } from './Workspace';

export function App(): ReactElement {
  const dialog = useLayout((state) => state.dialog);
  return (
    <div className={styles.app}>
      <ErrorBoundary>
        <TopBar />
        <LinkNotice />
        <Workspace />
        {dialog?.kind === 'file-name' && <FileNameDialog renaming={dialog.renaming} />}
        {dialog?.kind === 'run-options' && <RunOptionsDialog />}
        <QuestionDialog />
        <ToastRegion />
      </ErrorBoundary>
    </div>
  );
}
