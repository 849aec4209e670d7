import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import type { StorageProblem } from '../../project/storage/project-database';
import { editFile } from '../files/file-actions';
import { openDialog } from '../layout/layout-store';
import { Button } from '../widgets/Button';
import { Notice } from '../widgets/Notice';
import { dismissConflicts, useSaving } from './saving/saving-store';
import { dismissTransfer, downloadProject, useTransfer } from './transfer-actions';

export function ProjectNotices(): ReactElement {
  return (
    <>
      <StorageNotice />
      <ConflictNotice />
      <TransferNotice />
    </>
  );
}

const CAUSES: Record<StorageProblem, string> = {
  full: "This browser's storage is full.",
  blocked: "This browser's storage is blocked.",
  unreadable: 'The saved copy is damaged, or from a newer Robopad.',
};

function StorageNotice(): ReactElement | null {
  const problem = useSaving((state) => (state.isProblemDismissed ? undefined : state.problem));
  if (problem === undefined) return null;
  const actions = (
    <>
      <Button icon={Download} onPress={() => downloadProject()}>
        Download as a zip
      </Button>
      {problem === 'full' && <Button onPress={() => openDialog({ kind: 'projects' })}>Free up space</Button>}
    </>
  );
  return (
    <Notice tone="warning" actions={actions} onDismiss={() => useSaving.setState({ isProblemDismissed: true })}>
      <strong>Your changes are not being saved.</strong> {CAUSES[problem]} You can keep working, but download the
      project before you leave.
    </Notice>
  );
}

const MAX_CONFLICTS_SHOWN = 5;

function ConflictNotice(): ReactElement | null {
  const conflicts = useSaving((state) => state.conflicts);
  const latest = conflicts.at(-1);
  if (latest === undefined) return null;
  const show = <Button onPress={() => editFile(latest.copy)}>Show the other text</Button>;
  return (
    <Notice tone="warning" actions={show} onDismiss={dismissConflicts}>
      <strong>Two tabs changed the same file, and both texts are kept.</strong>
      {conflicts.slice(-MAX_CONFLICTS_SHOWN).map(({ path, copy }) => ` The other text of ${path} is in ${copy}.`)}
    </Notice>
  );
}

function TransferNotice(): ReactElement | null {
  const transfer = useTransfer((state) => state.transfer);
  if (transfer === undefined || transfer.kind === 'working') return null;
  if (transfer.kind === 'done') return <Notice onDismiss={dismissTransfer}>{transfer.remarks.join('\n')}</Notice>;
  return (
    <Notice tone="error" onDismiss={dismissTransfer}>
      <strong>{transfer.what} failed.</strong> {transfer.reason}
    </Notice>
  );
}
