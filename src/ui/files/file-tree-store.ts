import { create } from 'zustand';
import { foldersAbove } from '../../project/file-paths';
import { allFolders, folderOf, movedPath } from '../../project/folders';
import type { Project } from '../../project/project';
import { currentProject, useProject } from './project-store';

interface FileTreeState {
  readonly selected: string | undefined;
  /** Folders that were opened or closed. The others are as `startsOpen` says. */
  readonly toggled: ReadonlyMap<string, boolean>;
  readonly startsOpen: boolean;
  /** What waits to be pasted into another folder. */
  readonly cut: string | undefined;
  /** Grows when the tree should take the focus. */
  readonly focusCount: number;
}

/** A project of up to this many files starts with all its folders open. */
const MAX_FILES_UNFOLDED = 40;

function initialState({ files, openFile }: Project): Omit<FileTreeState, 'focusCount'> {
  const toggled = new Map(foldersAbove(openFile ?? '').map((folder) => [folder, true]));
  return { selected: openFile, toggled, startsOpen: files.size <= MAX_FILES_UNFOLDED, cut: undefined };
}

export const useFileTree = create<FileTreeState>(() => ({ ...initialState(currentProject()), focusCount: 0 }));

useProject.subscribe(({ project, generation }, previous) => {
  if (generation !== previous.generation) useFileTree.setState(initialState(project));
  else if (project.openFile !== undefined && project.openFile !== previous.project.openFile) reveal(project.openFile);
});

/** Selects an entry, and opens the folders around it. */
export function reveal(path: string): void {
  const opened = foldersAbove(path).map((folder) => [folder, true] as const);
  useFileTree.setState(({ toggled }) => ({ selected: path, toggled: new Map([...toggled, ...opened]) }));
}

export function toggleFolder(folder: string, isOpen: boolean): void {
  useFileTree.setState(({ toggled }) => ({ toggled: new Map(toggled).set(folder, isOpen) }));
}

export function followMove(from: string, to: string): void {
  useFileTree.setState(({ toggled }) => ({
    toggled: new Map([...toggled].map(([folder, isOpen]) => [movedPath(folder, from, to), isOpen])),
    cut: undefined,
  }));
  reveal(to);
}

export function focusTree(): void {
  useFileTree.setState(({ focusCount }) => ({ focusCount: focusCount + 1 }));
}

export function hasEntry(path: string): boolean {
  const project = currentProject();
  return project.files.has(path) || allFolders(project).has(path);
}

export function selectedEntry(): string | undefined {
  const { selected } = useFileTree.getState();
  return selected !== undefined && hasEntry(selected) ? selected : undefined;
}

/** Where a new file or folder goes unless the user says otherwise. */
export function selectedFolder(): string {
  const path = selectedEntry() ?? '';
  return currentProject().files.has(path) ? folderOf(path) : path;
}
