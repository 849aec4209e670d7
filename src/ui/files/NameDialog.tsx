import { type ReactElement, useState } from 'react';
import { tidyPath } from '../../project/file-paths';
import { splitExtension } from '../../text/paths';
import { closeDialog } from '../layout/layout-store';
import { TextField } from '../widgets/TextField';
import { FormDialog, type FormDialogProps } from './FormDialog';

interface NameDialogProps extends Pick<FormDialogProps, 'title' | 'action'> {
  readonly entry: 'file' | 'folder';
  readonly initial: string;
  readonly findProblem: (path: string) => string | undefined;
  readonly onName: (path: string) => void;
}

const FIELDS = {
  file: {
    label: 'File name',
    placeholder: 'checkout.robot',
    description: 'Suites end in .robot and shared keywords in .resource. A slash makes a folder.',
  },
  folder: { label: 'Folder name', placeholder: 'tests', description: 'A folder with suites in it is a suite too.' },
};

/** Asks for a path from the project's top folder. */
export function NameDialog({ title, action, entry, initial, findProblem, onName }: NameDialogProps): ReactElement {
  const [name, setName] = useState(initial);
  const [problem, setProblem] = useState<string>();

  function submit(): void {
    const path = tidyPath(entry === 'folder' && name !== initial ? name.replace(/[/\\]\s*$/, '') : name);
    const found = findSpellingProblem(path, entry) ?? findProblem(path);
    setProblem(found);
    if (found) return;
    closeDialog();
    onName(path);
  }

  const stemEnd = entry === 'file' ? splitExtension(name)[0].length : name.length;
  return (
    <FormDialog title={title} action={action} onSubmit={submit}>
      <TextField
        {...FIELDS[entry]}
        autoFocus
        value={name}
        error={problem}
        onFocus={({ target }) => target.setSelectionRange(name.lastIndexOf('/') + 1, stemEnd)}
        onChange={(text) => {
          setName(text);
          setProblem(undefined);
        }}
      />
    </FormDialog>
  );
}

function findSpellingProblem(path: string, entry: 'file' | 'folder'): string | undefined {
  if (path === '' || path.endsWith('/')) return `The ${entry} needs a name.`;
  const character = /[:*?"<>|]/.exec(path)?.[0];
  return character && `A name cannot have ${character} in it, because Windows could not unzip it.`;
}
