import { FilePlus, FolderPlus, Upload } from 'lucide-react';
import type { ReactElement } from 'react';
import { PROJECT_COMMANDS } from '../projects/project-commands';
import { SaveStatus } from '../projects/saving/SaveStatus';
import { IconButton } from '../widgets/Button';
import styles from './FilesPane.module.css';
import { FileTree } from './FileTree';

export function FilesPane(): ReactElement {
  const { newFile, newFolder, openFiles } = PROJECT_COMMANDS;
  return (
    <nav className={styles.pane} aria-label="Files">
      <div className={styles.header}>
        <h2>Files</h2>
        <IconButton icon={FilePlus} label={newFile.title} onPress={newFile.perform} />
        <IconButton icon={FolderPlus} label={newFolder.title} onPress={newFolder.perform} />
        <IconButton icon={Upload} label={openFiles.title} onPress={openFiles.perform} />
      </div>
      <FileTree />
      <SaveStatus />
    </nav>
  );
}
