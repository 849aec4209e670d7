import { type ReactElement, useState } from 'react';
import { sortPaths } from '../../project/file-paths';
import { allFolders, findMoveProblem, findPlaceProblem, folderOf, isWithin } from '../../project/folders';
import { baseName, joinPath } from '../../text/paths';
import { focusEditor } from '../editor/active-editor';
import { closeDialog } from '../layout/layout-store';
import { Select } from '../widgets/Select';
import { FormDialog } from './FormDialog';
import { createFile, createFolder, moveEntry, moveInto } from './file-actions';
import { focusTree, selectedFolder } from './file-tree-store';
import { NameDialog } from './NameDialog';
import { currentProject } from './project-store';

interface NewEntryProps {
  readonly entry: 'file' | 'folder';
  readonly folder?: string | undefined;
}

export function NewEntryDialog({ entry, folder = selectedFolder() }: NewEntryProps): ReactElement {
  function create(path: string): void {
    if (entry === 'file') {
      createFile(path);
      requestAnimationFrame(focusEditor);
    } else {
      createFolder(path);
      focusTree();
    }
  }
  return (
    <NameDialog
      title={`New ${entry}`}
      action="Create"
      entry={entry}
      initial={folder && `${folder}/`}
      findProblem={(path) => findPlaceProblem(currentProject(), path)}
      onName={create}
    />
  );
}

export function RenameDialog({ path }: { readonly path: string }): ReactElement {
  const entry = currentProject().files.has(path) ? 'file' : 'folder';
  return (
    <NameDialog
      title={`Rename ${entry}`}
      action="Rename"
      entry={entry}
      initial={path}
      findProblem={(to) => findMoveProblem(currentProject(), path, to)}
      onName={(to) => {
        moveEntry(path, to);
        focusTree();
      }}
    />
  );
}

export function MoveDialog({ path }: { readonly path: string }): ReactElement {
  const [folder, setFolder] = useState(folderOf(path));
  const folders = sortPaths([...allFolders(currentProject())].map((other) => `${other}/`))
    .map(folderOf)
    .filter((other) => !isWithin(other, path));
  const options = [
    { value: '', label: "The project's top folder" },
    ...folders.map((value) => ({ value, label: value })),
  ];
  const problem = findMoveProblem(currentProject(), path, joinPath(folder, baseName(path)));

  function submit(): void {
    if (problem) return;
    closeDialog();
    moveInto(path, folder);
    focusTree();
  }
  return (
    <FormDialog title={`Move ${baseName(path)}`} action="Move" onSubmit={submit}>
      <Select label="To the folder" options={options} value={folder} error={problem} onChange={setFolder} />
    </FormDialog>
  );
}
