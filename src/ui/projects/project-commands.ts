import type { Command } from '../commands/command';
import { deleteEntry } from '../files/file-actions';
import { selectedEntry } from '../files/file-tree-store';
import { canUndoFileChange, undoFileChange } from '../files/file-undo';
import { currentProjectId } from '../files/project-store';
import { openDialog } from '../layout/layout-store';
import { saveVersion } from './history/history';
import { createProject, duplicateProject } from './project-actions';
import { openSaver } from './saving/saving';
import { chooseFiles, chooseFolder, downloadProject } from './transfer-actions';
import { isStoring } from './web-storage';

function onSelectedEntry(title: string, perform: (path: string) => void): Command {
  return {
    title,
    isAvailable: () => selectedEntry() !== undefined,
    perform(): void {
      const path = selectedEntry();
      if (path !== undefined) perform(path);
    },
  };
}

const isSaved = (): boolean => openSaver() !== undefined;

export const PROJECT_COMMANDS = {
  newFile: { title: 'New file', perform: () => openDialog({ kind: 'new-entry', entry: 'file' }) },
  newFolder: { title: 'New folder', perform: () => openDialog({ kind: 'new-entry', entry: 'folder' }) },
  renameEntry: onSelectedEntry('Rename the selected file or folder', (path) => openDialog({ kind: 'rename', path })),
  moveEntry: onSelectedEntry('Move the selected file or folder', (path) => openDialog({ kind: 'move', path })),
  deleteEntry: onSelectedEntry('Delete the selected file or folder', deleteEntry),
  undoFileChange: { title: 'Undo deleting or moving a file', isAvailable: canUndoFileChange, perform: undoFileChange },
  newProject: { title: 'New project', isAvailable: isStoring, perform: createProject },
  projects: { title: 'Open another project', isAvailable: isStoring, perform: () => openDialog({ kind: 'projects' }) },
  duplicateProject: {
    title: 'Duplicate the project',
    isAvailable: isSaved,
    perform: () => duplicateProject(currentProjectId()),
  },
  history: {
    title: "Show the project's history",
    isAvailable: isSaved,
    perform: () => openDialog({ kind: 'history' }),
  },
  openFiles: { title: 'Open files or a zip', shortcut: { mod: true, code: 'KeyO' }, perform: () => chooseFiles() },
  openFolder: { title: 'Open a folder', perform: chooseFolder },
  downloadProject: { title: 'Download the project as a zip', perform: () => downloadProject() },
  // Habit presses these keys, and the browser would offer to save the page's HTML.
  save: { title: 'Save a version', shortcut: { mod: true, code: 'KeyS' }, perform: saveVersion },
} satisfies Record<string, Command>;
