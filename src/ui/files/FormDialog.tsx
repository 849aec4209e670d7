import type { ReactElement, ReactNode } from 'react';
import { closeDialog } from '../layout/layout-store';
import { Button } from '../widgets/Button';
import { Dialog } from '../widgets/Dialog';

export interface FormDialogProps {
  readonly title: string;
  /** The main button's text. */
  readonly action: string;
  readonly onSubmit: () => void;
  readonly children: ReactNode;
}

export function FormDialog({ title, action, onSubmit, children }: FormDialogProps): ReactElement {
  const footer = (
    <>
      <Button onPress={closeDialog}>Cancel</Button>
      <Button variant="primary" type="submit">
        {action}
      </Button>
    </>
  );
  return (
    <Dialog title={title} footer={footer} onSubmit={onSubmit} onClose={closeDialog}>
      {children}
    </Dialog>
  );
}
