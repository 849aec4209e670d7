import { MonitorDown } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect } from 'react';
import { closeDialog } from '../layout/layout-store';
import { Button } from '../widgets/Button';
import { Checkbox } from '../widgets/Checkbox';
import { Dialog } from '../widgets/Dialog';
import { type ShownStatus, StatusIcon } from '../widgets/StatusIcon';
import styles from './OfflineDialog.module.css';
import { canWorkOffline, type Keeping, useOffline } from './offline-store';
import { checkPython, keepPython, saveSite } from './saving';

const STATUSES: Record<Keeping, ShownStatus> = { absent: 'NOT RUN', saving: 'RUNNING', kept: 'PASS', failed: 'FAIL' };
const TRY_AGAIN = "Check your connection and this browser's free space, and try again.";

const SITE_TEXTS: Record<Keeping, string> = {
  absent: 'Robopad is not saved in this browser yet.',
  saving: 'Saving Robopad in this browser…',
  kept: 'Robopad works without a connection in this browser.',
  failed: `Robopad could not be saved. ${TRY_AGAIN}`,
};

const PYTHON_TEXTS: Record<Keeping, string> = {
  absent: 'Python libraries need a connection the first time. Python takes 13 MB.',
  saving: 'Downloading Python…',
  kept: 'Python libraries work without a connection.',
  failed: `Python could not be saved. ${TRY_AGAIN}`,
};

export function OfflineDialog(): ReactElement {
  const { site, hasUpdate, installOffer } = useOffline();
  const install = (): void => {
    installOffer?.prompt();
    useOffline.setState({ installOffer: undefined });
  };
  const footer = (
    <>
      {site === 'failed' && <Button onPress={saveSite}>Try again</Button>}
      {hasUpdate && <Button onPress={() => location.reload()}>Reload for the new version</Button>}
      {installOffer && (
        <Button icon={MonitorDown} onPress={install}>
          Install as an app
        </Button>
      )}
      <Button variant="primary" onPress={closeDialog}>
        Done
      </Button>
    </>
  );
  return (
    <Dialog title="Work offline" footer={footer} onClose={closeDialog}>
      {canWorkOffline() ? (
        <Progress />
      ) : (
        <Line keeping="absent">
          This page needs a connection to its server. Browsers save a site for offline use only from an https address or
          from localhost, and only when they let it store data.
        </Line>
      )}
    </Dialog>
  );
}

function Progress(): ReactElement {
  const { site, python } = useOffline();
  useEffect(() => {
    saveSite();
    checkPython();
  }, []);
  return (
    <>
      <Line keeping={site}>{SITE_TEXTS[site]}</Line>
      <Line keeping={python}>{PYTHON_TEXTS[python]}</Line>
      <fieldset className={styles.choice} disabled={site === 'failed' || python === 'saving'}>
        <Checkbox
          label="Keep Python for offline use"
          checked={python === 'saving' || python === 'kept'}
          onChange={keepPython}
        />
      </fieldset>
    </>
  );
}

function Line({ keeping, children }: { readonly keeping: Keeping; readonly children: ReactNode }): ReactElement {
  return (
    <p className={styles.line} role="status">
      <span aria-hidden>
        <StatusIcon status={STATUSES[keeping]} size={15} />
      </span>
      {children}
    </p>
  );
}
