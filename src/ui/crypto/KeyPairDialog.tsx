import { KeyRound } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../widgets/Button';
import { Checkbox } from '../widgets/Checkbox';
import { Dialog } from '../widgets/Dialog';
import { Notice } from '../widgets/Notice';
import { ProgressLine } from '../widgets/ProgressLine';
import { TextField } from '../widgets/TextField';
import styles from './KeyPairDialog.module.css';
import type { RunJob } from './use-crypto-worker';
import { useNewKeyPair } from './use-new-key-pair';

interface KeyPairDialogProps {
  readonly runJob: RunJob | undefined;
  readonly onCreated: (folder: string) => void;
  readonly onClose: () => void;
}

export function KeyPairDialog({ runJob, onCreated, onClose }: KeyPairDialogProps): ReactElement {
  const { draft, change, variable, errors, isBusy, problem, create } = useNewKeyPair(runJob, onCreated);
  const footer = (
    <>
      <Button onPress={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" icon={KeyRound} isDisabled={isBusy}>
        {isBusy ? 'Making the keys…' : 'Make the key pair'}
      </Button>
    </>
  );
  return (
    <Dialog title="New key pair" footer={footer} onSubmit={create} onClose={onClose}>
      <p>
        CryptoLibrary keeps secrets encrypted in your suites. The public key encrypts them. Only the private key and its
        password can decrypt them, and a lost password cannot be recovered.
      </p>
      <TextField
        label="Password"
        type="password"
        autoComplete="new-password"
        autoFocus
        value={draft.password}
        error={errors.password}
        onChange={(password) => change({ password })}
      />
      <TextField
        label="Repeat the password"
        type="password"
        autoComplete="new-password"
        value={draft.repeated}
        error={errors.repeated}
        onChange={(repeated) => change({ repeated })}
      />
      <TextField
        label="Key folder"
        code
        value={draft.folder}
        error={errors.folder}
        onChange={(folder) => change({ folder })}
      />
      <div className={styles.choice}>
        <Checkbox
          label="Give the password to runs"
          checked={draft.setsVariable}
          onChange={(setsVariable) => change({ setsVariable })}
        />
        <p>It becomes the environment variable {variable} of the run options, in this browser only.</p>
      </div>
      <div className={styles.choice}>
        <Checkbox
          label="Save the password's hash beside the keys"
          checked={draft.savesHash}
          onChange={(savesHash) => change({ savesHash })}
        />
        <p>Whoever has the folder can then decrypt without the password.</p>
      </div>
      {isBusy && <ProgressLine label="Making the keys" />}
      {problem !== undefined && <Notice tone="error">{problem}</Notice>}
    </Dialog>
  );
}
