import { Server } from 'lucide-react';
import type { ReactElement } from 'react';
import { stopRun } from '../run/run-actions';
import { Button } from '../widgets/Button';
import { Dialog } from '../widgets/Dialog';
import type { PermissionQuestion } from './permission-store';
import styles from './servers.module.css';

/** No button has the focus: the dialog can open under the user's typing, and a stray Enter must not allow anything. */
export function PermissionDialog({ origin, answer }: PermissionQuestion): ReactElement {
  const footer = (
    <>
      <Button variant="quiet" onPress={stopRun}>
        Stop the run
      </Button>
      <Button onPress={() => answer(false)}>Don't allow</Button>
      <Button variant="primary" onPress={() => answer(true)}>
        Allow
      </Button>
    </>
  );
  return (
    <Dialog title="Let this project contact a server?" footer={footer} onClose={() => answer(false)}>
      <div className={styles.server}>
        <Server size={15} aria-hidden />
        <code>{origin}</code>
      </div>
      <p>
        The Remote library wants to run keywords there. If you allow it, the project can send that server anything that
        it holds, its environment variables and decrypted texts too.
      </p>
      <p className={styles.note}>
        This is remembered for this project in this browser. To take it back, choose “Allowed servers” in the command
        palette.
      </p>
    </Dialog>
  );
}
