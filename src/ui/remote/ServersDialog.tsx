import { Server, ServerOff } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { closeDialog } from '../layout/layout-store';
import { Button } from '../widgets/Button';
import { Dialog } from '../widgets/Dialog';
import { EmptyState } from '../widgets/EmptyState';
import { allowedOrigins, setOriginAllowed } from './allowed-origins';
import styles from './servers.module.css';

export function ServersDialog(): ReactElement {
  const [origins, setOrigins] = useState(allowedOrigins);

  function revoke(origin: string): void {
    setOriginAllowed(origin, false);
    setOrigins(allowedOrigins());
  }

  return (
    <Dialog
      title="Allowed servers"
      footer={
        <Button variant="primary" onPress={closeDialog}>
          Done
        </Button>
      }
      onClose={closeDialog}
    >
      {origins.length === 0 ? (
        <EmptyState icon={ServerOff} title="No server is allowed yet">
          When a suite imports the Remote library, Robopad asks you before it sends anything.
        </EmptyState>
      ) : (
        <p>In this browser, this project's suites may contact these servers through the Remote library.</p>
      )}
      {origins.map((origin) => (
        <div key={origin} className={styles.server}>
          <Server size={15} aria-hidden />
          <code>{origin}</code>
          <Button aria-label={`Revoke ${origin}`} onPress={() => revoke(origin)}>
            Revoke
          </Button>
        </div>
      ))}
    </Dialog>
  );
}
