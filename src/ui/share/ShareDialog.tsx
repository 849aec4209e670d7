import type { ReactElement } from 'react';
import { useProject } from '../files/project-store';
import { closeDialog } from '../layout/layout-store';
import { Dialog } from '../widgets/Dialog';
import { LinkPanel } from './LinkPanel';

export function ShareDialog(): ReactElement {
  const project = useProject((state) => state.project);
  return (
    <Dialog title="Share" size="wide" onClose={closeDialog}>
      <LinkPanel project={project} />
    </Dialog>
  );
}
