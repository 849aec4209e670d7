import { Download, Ellipsis, FilePlus, Folder, FolderInput, FolderPlus, Pencil, Trash2, Upload } from 'lucide-react';
import type { ReactElement } from 'react';
import { openDialog } from '../layout/layout-store';
import { chooseFiles } from '../projects/transfer-actions';
import { IconButton } from '../widgets/Button';
import { Menu, type MenuEntry } from '../widgets/Menu';
import { downloadProjectFile } from './download-file';
import { FileIcon } from './FileIcon';
import styles from './FilesPane.module.css';
import { deleteEntry } from './file-actions';
import type { Entry } from './file-tree';
import { focusTree } from './file-tree-store';

export function EntryRow({ entry, isOpen }: { readonly entry: Entry; readonly isOpen: boolean }): ReactElement {
  const { path, name, isFolder } = entry;
  return (
    <>
      <span className={styles.name} title={path} data-open={isOpen}>
        {isFolder ? <Folder size={14} aria-hidden /> : <FileIcon path={path} />}
        <span>{name}</span>
      </span>
      <span className={styles.more}>
        <Menu entries={menuFor(entry)}>
          <IconButton icon={Ellipsis} size="small" label={`Actions for ${path}`} excludeFromTabOrder />
        </Menu>
      </span>
    </>
  );
}

function menuFor({ path, isFolder }: Entry): MenuEntry[] {
  const create = (entry: 'file' | 'folder') => () => openDialog({ kind: 'new-entry', entry, folder: path });
  const remove = (): void => {
    deleteEntry(path);
    focusTree();
  };
  const forFolder = [
    { label: 'New file', icon: FilePlus, onSelect: create('file') },
    { label: 'New folder', icon: FolderPlus, onSelect: create('folder') },
    { label: 'Add files', icon: Upload, onSelect: () => chooseFiles(path) },
  ];
  return [
    ...(isFolder ? forFolder : []),
    { label: 'Rename', icon: Pencil, hint: 'F2', onSelect: () => openDialog({ kind: 'rename', path }) },
    { label: 'Move', icon: FolderInput, onSelect: () => openDialog({ kind: 'move', path }) },
    ...(isFolder ? [] : [{ label: 'Download', icon: Download, onSelect: () => downloadProjectFile(path) }]),
    { label: 'Delete', icon: Trash2, hint: 'Del', onSelect: remove },
  ];
}
