import { type ReactElement, useState } from 'react';
import { starterText } from '../../project/file-content';
import { tidyPath } from '../../project/file-paths';
import { splitExtension } from '../../text/paths';
import { closeDialog } from '../layout/layout-store';
import { Button } from '../widgets/Button';
import { Dialog } from '../widgets/Dialog';
import { TextField } from '../widgets/TextField';
import { addFile, findNameProblem, renameFile } from './file-actions';

/** Asks for the name of a new file, or for another name for the file `renaming`. */
export function FileNameDialog({ renaming }: { readonly renaming?: string }): ReactElement {
  const [name, setName] = useState(renaming ?? '');
  const [problem, setProblem] = useState<string>();
  const isNew = renaming === undefined;

  function submit(): void {
    const path = tidyPath(name);
    const found = findNameProblem(path, renaming);
    setProblem(found);
    if (found) return;
    closeDialog();
    if (isNew) addFile(path, starterText(path));
    else renameFile(renaming, path);
  }

  const footer = (
    <>
      <Button onPress={closeDialog}>Cancel</Button>
      <Button variant="primary" type="submit">
        {isNew ? 'Create' : 'Rename'}
      </Button>
    </>
  );
  return (
    <Dialog title={isNew ? 'New file' : 'Rename file'} footer={footer} onSubmit={submit} onClose={closeDialog}>
      <TextField
        label="File name"
        placeholder="checkout.robot"
        description="Suites end in .robot and shared keywords in .resource. A slash makes a folder."
        autoFocus
        value={name}
        error={problem}
        onFocus={({ target }) => target.setSelectionRange(0, splitExtension(name)[0].length)}
        onChange={(text) => {
          setName(text);
          setProblem(undefined);
        }}
      />
    </Dialog>
  );
}
