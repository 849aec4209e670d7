import { Copy } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { useActiveEditor } from '../editor/active-editor';
import { fromRange } from '../editor/positions';
import { currentProject } from '../files/project-store';
import { showPane } from '../layout/layout-store';
import { Button } from '../widgets/Button';
import { Checkbox } from '../widgets/Checkbox';
import { copyText } from '../widgets/clipboard';
import { Dialog } from '../widgets/Dialog';
import { Select } from '../widgets/Select';
import { TextArea } from '../widgets/TextField';
import { type EditTarget, insertionEdits, lacksImport, selectedValue } from './cipher-edits';
import { keyFolders } from './project-keys';
import { useCipherText } from './use-cipher-text';
import type { RunJob } from './use-crypto-worker';

interface EncryptDialogProps {
  readonly runJob: RunJob | undefined;
  readonly folder: string;
  readonly onFolderChange: (folder: string) => void;
  readonly onClose: () => void;
}

export function EncryptDialog({ runJob, folder, onFolderChange, onClose }: EncryptDialogProps): ReactElement {
  const project = currentProject();
  const [target] = useState(findEditTarget);
  const [text, setText] = useState(target ? selectedValue(target) : '');
  const [addsImport, setAddsImport] = useState(true);
  const { value: cipherText, problem } = useCipherText(runJob, text, folder) ?? {};
  const offersImport = target !== undefined && lacksImport(project, target);
  const folders = keyFolders(project).map((value) => ({ value, label: `${value}/` }));

  function insert(): void {
    if (!target || cipherText === undefined) return;
    const edits = insertionEdits(currentProject(), target, cipherText, offersImport && addsImport ? folder : undefined);
    useActiveEditor.getState().active?.edit(target.path, edits);
    showPane('editor');
    onClose();
  }

  const footer = (
    <>
      <Button icon={Copy} isDisabled={!cipherText} onPress={() => copyText(cipherText ?? '', 'Cipher text copied.')}>
        Copy
      </Button>
      {target && (
        <Button variant="primary" type="submit" isDisabled={!cipherText}>
          {target.selected.trim() === '' ? 'Insert at the cursor' : 'Replace the selection'}
        </Button>
      )}
    </>
  );
  return (
    <Dialog title="Encrypt a value" footer={footer} onSubmit={insert} onClose={onClose}>
      <TextArea label="Value" code autoFocus rows={2} value={text} onChange={setText} />
      {folders.length > 1 && <Select label="Key pair" options={folders} value={folder} onChange={onFolderChange} />}
      <TextArea
        label="Cipher text"
        description="Make it the whole value of a variable, or pass it to Get Decrypted Text."
        code
        readOnly
        rows={3}
        value={cipherText ?? ''}
        error={problem}
        onFocus={({ target: area }) => area.select()}
      />
      {offersImport && (
        <Checkbox label="Import CryptoLibrary in this file" checked={addsImport} onChange={setAddsImport} />
      )}
    </Dialog>
  );
}

function findEditTarget(): EditTarget | undefined {
  const view = useActiveEditor.getState().active?.view;
  const selection = view?.getSelection();
  const path = currentProject().openFile;
  if (!view || !selection || path === undefined) return undefined;
  return { path, range: fromRange(selection), selected: view.getModel()?.getValueInRange(selection) ?? '' };
}
