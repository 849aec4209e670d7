import { type ReactElement, useState } from 'react';
import { currentProject } from '../files/project-store';
import { closeDialog } from '../layout/layout-store';
import { showToast } from '../widgets/toast-store';
import { EncryptDialog } from './EncryptDialog';
import { KeyPairDialog } from './KeyPairDialog';
import { keyFolders } from './project-keys';
import { useCryptoWorker } from './use-crypto-worker';

/** Encrypting needs a key pair, so a project without one gets that first. A new key pair leads on to encrypting. */
export function CryptoDialog({ wantsNewKeys }: { readonly wantsNewKeys: boolean }): ReactElement {
  const runJob = useCryptoWorker();
  const [folder, setFolder] = useState(() => (wantsNewKeys ? undefined : keyFolders(currentProject())[0]));

  function onCreated(created: string): void {
    showToast({
      message: `The key pair is in ${created === '' ? "the project's top folder" : `the folder '${created}'`}.`,
    });
    setFolder(created);
  }

  return folder === undefined ? (
    <KeyPairDialog runJob={runJob} onCreated={onCreated} onClose={closeDialog} />
  ) : (
    <EncryptDialog runJob={runJob} folder={folder} onFolderChange={setFolder} onClose={closeDialog} />
  );
}
