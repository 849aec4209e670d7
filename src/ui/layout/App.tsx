import { lazy, type ReactElement } from 'react';
import { CourseExtras } from '../course/CourseExtras';
import { DebugControls } from '../debug/DebugSlots';
import { LinkNotice } from '../links/LinkNotice';
import { ProjectNotices } from '../projects/ProjectNotices';
import { ProjectOverlays } from '../projects/ProjectOverlays';
import { QuestionDialog } from '../questions/QuestionDialog';
import { PermissionPrompt } from '../remote/PermissionPrompt';
import { ErrorBoundary } from '../widgets/ErrorBoundary';
import { OverlayBoundary } from '../widgets/OverlayBoundary';
import { ToastRegion } from '../widgets/ToastRegion';
import styles from './App.module.css';
import { useLayout } from './layout-store';
import { TopBar } from './TopBar';
import { Workspace } from './Workspace';

const RunOptionsDialog = lazy(async () => ({
  default: (await import('../options/RunOptionsDialog')).RunOptionsDialog,
}));
const Palette = lazy(async () => ({ default: (await import('../palette/Palette')).Palette }));
const ShareDialog = lazy(async () => ({ default: (await import('../share/ShareDialog')).ShareDialog }));
const OpenLinkDialog = lazy(async () => ({ default: (await import('../links/OpenLinkDialog')).OpenLinkDialog }));
const OfflineDialog = lazy(async () => ({ default: (await import('../offline/OfflineDialog')).OfflineDialog }));
const CryptoDialog = lazy(async () => ({ default: (await import('../crypto/CryptoDialog')).CryptoDialog }));
const ServersDialog = lazy(async () => ({ default: (await import('../remote/ServersDialog')).ServersDialog }));

export function App(): ReactElement {
  const dialog = useLayout((state) => state.dialog);
  return (
    <div className={styles.app}>
      <ErrorBoundary>
        <TopBar />
        <OverlayBoundary occasion={dialog}>
          <DebugControls />
        </OverlayBoundary>
        <LinkNotice />
        <ProjectNotices />
        <OverlayBoundary occasion={dialog}>
          <CourseExtras />
        </OverlayBoundary>
        <Workspace />
        <OverlayBoundary occasion={dialog}>
          <ProjectOverlays />
        </OverlayBoundary>
        <OverlayBoundary occasion={dialog}>
          {dialog?.kind === 'run-options' && <RunOptionsDialog />}
          {dialog?.kind === 'palette' && <Palette initialQuery={dialog.query} />}
          {dialog?.kind === 'share' && <ShareDialog />}
          {dialog?.kind === 'open-link' && <OpenLinkDialog />}
          {dialog?.kind === 'offline' && <OfflineDialog />}
          {dialog?.kind === 'encrypt' && <CryptoDialog wantsNewKeys={dialog.wantsNewKeys} />}
          {dialog?.kind === 'allowed-servers' && <ServersDialog />}
        </OverlayBoundary>
        <QuestionDialog />
        <OverlayBoundary occasion={dialog}>
          <PermissionPrompt />
        </OverlayBoundary>
        <ToastRegion />
      </ErrorBoundary>
    </div>
  );
}
