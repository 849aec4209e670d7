import { DataError } from '../../engine/errors';
import { starterText } from '../../project/file-content';
import { findPathProblem } from '../../project/file-paths';
import {
  findMoveProblem,
  folderOf,
  isWithin,
  movedPath,
  withAddedFiles,
  withFolders,
  withMovedEntry,
  withoutEntry,
} from '../../project/folders';
import { type FileContent, firstFileToOpen, type Project } from '../../project/project';
import { checkProjectSize, totalSize } from '../../project/project-limits';
import { baseName, joinPath } from '../../text/paths';
import { listItems } from '../../text/wording';
import { closeTab, renameTab, useOpenTabs } from '../editor/open-tabs';
import { showPane } from '../layout/layout-store';
import { showToast } from '../widgets/toast-store';
import { followMove, hasEntry, reveal } from './file-tree-store';
import { offerUndo, rememberUndo } from './file-undo';
import { changeProject, currentProject, openFile } from './project-store';

type Added = Pick<Project, 'files' | 'emptyFolders'>;

export function editFile(path: string): void {
  if (!currentProject().files.has(path)) return;
  openFile(path);
  showPane('editor');
}

export function createFile(path: string): void {
  addFile(path, starterText(path));
}

export function createFolder(path: string): void {
  changeProject((project) => withFolders(project, [...(project.emptyFolders ?? []), path]));
  reveal(path);
}

/** Adds a file and opens it. If its path is taken, it gets a number. */
export function addFile(wanted: string, content: FileContent): void {
  try {
    addFiles({ files: new Map([[wanted, content]]) }, '');
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    showToast({ tone: 'error', message: error.message });
  }
}

const MAX_NAMES_SHOWN = 3;

/** Adds files beside those that are there, and opens one. Throws a DataError, and adds none, past a limit. */
export function addFiles(added: Added, folder: string): void {
  const { project, paths } = withAddedFiles(currentProject(), added, folder);
  const problem = paths.map(findPathProblem).find(Boolean);
  if (problem) throw new DataError(problem);
  checkProjectSize(project.files.size + (project.emptyFolders?.length ?? 0), totalSize(project.files.values()));
  changeProject(() => project);
  const first = firstFileToOpen(new Map(paths.map((path) => [path, project.files.get(path) ?? ''])));
  if (first !== undefined) editFile(first);

  const wanted = [...added.files.keys()].map((path) => joinPath(folder, path));
  const numbered = paths.flatMap((path, index) => (path === wanted[index] ? [] : [{ path, wanted: wanted[index] }]));
  if (numbered.length === 0) return;
  const names =
    numbered.length > MAX_NAMES_SHOWN ? `${numbered.length} files` : listItems(numbered.map(({ path }) => path));
  const replace = (): void => {
    for (const { path, wanted = '' } of numbered) replaceWith(wanted, path);
  };
  showToast({
    message: `Added ${names} with a number, so that nothing is overwritten.`,
    action: { label: 'Replace instead', onPress: replace },
  });
}

function replaceWith(old: string, newer: string): void {
  const { files } = currentProject();
  if (!files.has(old) || !files.has(newer)) return;
  deleteEntry(old);
  move(newer, old);
}

/** Renames or moves a file or a folder. Says so if it cannot. */
export function moveEntry(from: string, to: string): void {
  if (from === to || !move(from, to)) return;
  const undo = (): void => void move(to, from);
  const folder = folderOf(to);
  if (folder === folderOf(from)) rememberUndo(undo);
  else offerUndo(`Moved ${baseName(from)} to ${folder === '' ? "the project's top folder" : folder}.`, undo);
}

export function moveInto(path: string, folder: string): void {
  moveEntry(path, joinPath(folder, baseName(path)));
}

function move(from: string, to: string): boolean {
  const problem = hasEntry(from) ? findMoveProblem(currentProject(), from, to) : `'${from}' is no longer there.`;
  if (problem) {
    showToast({ tone: 'warning', message: problem });
    return false;
  }
  for (const tab of tabsWithin(from)) renameTab(tab, movedPath(tab, from, to));
  changeProject((project) => withMovedEntry(project, from, to));
  followMove(from, to);
  return true;
}

/** Deletes a file, or a folder with all that is in it. */
export function deleteEntry(place: string): void {
  const { files, emptyFolders = [], openFile: wasOpen = '' } = currentProject();
  const deleted: Added = {
    files: new Map([...files].filter(([path]) => isWithin(path, place))),
    emptyFolders: emptyFolders.filter((folder) => isWithin(folder, place)),
  };
  for (const tab of tabsWithin(place)) closeTab(tab);
  changeProject((project) => withoutEntry(project, place));
  offerUndo(`Deleted ${place}.`, () => {
    changeProject((project) => withAddedFiles(project, deleted).project);
    if (deleted.files.has(wasOpen)) editFile(wasOpen);
    reveal(place);
  });
}

function tabsWithin(place: string): string[] {
  return useOpenTabs.getState().paths.filter((path) => isWithin(path, place));
}
