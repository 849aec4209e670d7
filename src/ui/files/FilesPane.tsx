import { Ellipsis, FilePlus, Pencil, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { sortPaths } from '../../project/file-paths';
import { openDialog } from '../layout/layout-store';
import { IconButton } from '../widgets/Button';
import { Menu } from '../widgets/Menu';
import { FileIcon } from './FileIcon';
import styles from './FilesPane.module.css';
import { deleteFile, editFile } from './file-actions';
import { useProject } from './project-store';

export function FilesPane(): ReactElement {
  const paths = useProject(useShallow(({ project }) => [...project.files.keys()]));
  const openPath = useProject(({ project }) => project.openFile);
  return (
    <nav className={styles.pane} aria-label="Files">
      <div className={styles.header}>
        <h2>Files</h2>
        <IconButton icon={FilePlus} label="New file" onPress={() => openDialog({ kind: 'file-name' })} />
      </div>
      {paths.length === 0 && <p className={styles.empty}>No files yet.</p>}
      <ul className={styles.list}>
        {sortPaths(paths).map((path) => (
          <FileRow key={path} path={path} isOpen={path === openPath} />
        ))}
      </ul>
    </nav>
  );
}

function FileRow({ path, isOpen }: { readonly path: string; readonly isOpen: boolean }): ReactElement {
  const entries = [
    { label: 'Rename', icon: Pencil, onSelect: () => openDialog({ kind: 'file-name', renaming: path }) },
    { label: 'Delete', icon: Trash2, onSelect: () => deleteFile(path) },
  ];
  return (
    <li className={styles.row} data-open={isOpen}>
      <button type="button" className={styles.name} title={path} aria-current={isOpen} onClick={() => editFile(path)}>
        <FileIcon path={path} />
        <span>{path}</span>
      </button>
      <div className={styles.more}>
        <Menu entries={entries}>
          <IconButton icon={Ellipsis} size="small" label={`Actions for ${path}`} />
        </Menu>
      </div>
    </li>
  );
}
