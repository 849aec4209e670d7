import { toRunPath } from '../../project/project';
import type { Command } from '../commands/command';
import { currentProject } from '../files/project-store';
import { runPart } from '../run/run-actions';
import { useActiveEditor } from './active-editor';
import { isSuiteFile } from './gutter/suite-files';
import { showPanelTab } from './panel/panel-store';

const openPath = (): string => currentProject().openFile ?? '';
const testAtCursor = (): number | undefined => useActiveEditor.getState().active?.testAtCursor();

export const EDITOR_COMMANDS = {
  runTest: {
    title: 'Run the test at the cursor',
    shortcut: { mod: true, alt: true, code: 'Enter' },
    isAvailable: () => testAtCursor() !== undefined,
    perform: () => runPart({ source: toRunPath(openPath()), line: testAtCursor() }),
  },
  runFile: {
    title: 'Run this file',
    isAvailable: () => isSuiteFile(openPath()),
    perform: () => runPart({ source: toRunPath(openPath()) }),
  },
  showProblems: {
    title: 'Show the problems',
    shortcut: { mod: true, shift: true, code: 'KeyM' },
    perform: () => showPanelTab('problems', { focus: true }),
  },
  showOutline: { title: 'Show the outline', perform: () => showPanelTab('outline', { focus: true }) },
} satisfies Record<string, Command>;
