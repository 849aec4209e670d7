import { findPathConflict, findPathProblem } from '../../project/file-paths';
import { type FileContent, withFile, withoutFile, withRenamedFile } from '../../project/project';
import { closeTab, renameTab } from '../editor/open-tabs';
import { showPane } from '../layout/layout-store';
import { showToast } from '../widgets/toast-store';
import { changeProject, currentProject, openFile } from './project-store';

export function editFile(path: string): void {
  openFile(path);
  showPane('editor');
}

/** Why `path` cannot be the name of a new file, or the new name of the file `replacing`. */
export function findNameProblem(path: string, replacing?: string): string | undefined {
  const others = [...currentProject().files.keys()].filter((other) => other !== replacing);
  return findPathProblem(path) ?? findPathConflict([...others, path]);
}

export function renameFile(from: string, to: string): void {
  renameTab(from, to);
  changeProject((project) => withRenamedFile(project, from, to));
}

/** Adds a file beside those that are there, in a numbered folder when its name is taken. */
export function addFile(wanted: string, content: FileContent): void {
  const problem = findPathProblem(wanted);
  if (problem) {
    showToast({ tone: 'error', message: problem });
    return;
  }
  const taken = [...currentProject().files.keys()];
  let path = wanted;
  for (let count = 1; findPathConflict([...taken, path]); count++) path = `copy-${count}/${wanted}`;
  changeProject((project) => withFile(project, path, content));
  editFile(path);
}

export function deleteFile(path: string): void {
  const content = currentProject().files.get(path);
  if (content === undefined) return;
  closeTab(path);
  changeProject((project) => withoutFile(project, path));
  showToast({ message: `Deleted ${path}.`, action: { label: 'Undo', onPress: () => addFile(path, content) } });
}
