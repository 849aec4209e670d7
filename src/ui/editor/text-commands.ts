/** The editor's commands that only the palette needs, so they load with it. */
import { isRobotData } from '../../language/file-kinds';
import type { Command } from '../commands/command';
import { isApple, type Shortcut } from '../commands/shortcuts';
import { currentProject } from '../files/project-store';
import { showPane } from '../layout/layout-store';
import { usePreferences } from '../layout/preferences';
import { useActiveEditor } from './active-editor';
import { wakeAnalysis } from './analysis/wake';

const hasEditor = (): boolean => useActiveEditor.getState().active !== undefined;

/** One of Monaco's actions. Monaco hears the shortcut itself, while it has the focus. */
function textAction(title: string, id: string, shortcut?: Shortcut): Command {
  const perform = async (): Promise<void> => {
    showPane('editor');
    wakeAnalysis();
    const { active } = useActiveEditor.getState();
    await active?.loadFeatures();
    active?.view.focus();
    active?.view.trigger('robopad', id, {});
  };
  return { title, editorShortcut: shortcut, isAvailable: hasEditor, perform };
}

function robotAction(title: string, id: string, shortcut?: Shortcut): Command {
  return {
    ...textAction(title, id, shortcut),
    isAvailable: () => hasEditor() && isRobotData(currentProject().openFile ?? ''),
  };
}

function argumentNames(title: string, hidesArgumentNames: boolean): Command {
  return {
    title,
    isAvailable: () => Boolean(usePreferences.getState().hidesArgumentNames) !== hidesArgumentNames,
    perform: () => usePreferences.setState({ hidesArgumentNames }),
  };
}

export const TEXT_COMMANDS = {
  format: robotAction('Format document', 'editor.action.formatDocument', { shift: true, alt: true, code: 'KeyF' }),
  quickFix: robotAction('Quick fix', 'editor.action.quickFix', { mod: true, code: 'Period' }),
  refactor: robotAction('Refactor: extract a keyword', 'editor.action.refactor'),
  rename: robotAction('Rename keyword or variable', 'editor.action.rename', { code: 'F2' }),
  definition: robotAction('Go to definition', 'editor.action.revealDefinition', { code: 'F12' }),
  references: robotAction('Find references', 'editor.action.goToReferences', { shift: true, code: 'F12' }),
  nextProblem: robotAction('Go to the next problem', 'editor.action.marker.nextInFiles', { code: 'F8' }),
  previousProblem: robotAction('Go to the previous problem', 'editor.action.marker.prevInFiles', {
    shift: true,
    code: 'F8',
  }),
  suggest: robotAction('Suggest completions', 'editor.action.triggerSuggest', {
    mod: true,
    code: isApple() ? 'KeyI' : 'Space',
  }),
  documentation: robotAction('Show the documentation at the cursor', 'editor.action.showHover'),
  signature: robotAction("Show the keyword's arguments", 'editor.action.triggerParameterHints', {
    mod: true,
    shift: true,
    code: 'Space',
  }),
  showArgumentNames: argumentNames('Show argument names in the editor', false),
  hideArgumentNames: argumentNames('Hide argument names in the editor', true),
  undo: textAction('Undo', 'undo', { mod: true, code: 'KeyZ' }),
  redo: textAction('Redo', 'redo', { mod: true, shift: true, code: 'KeyZ' }),
  find: textAction('Find in this file', 'actions.find', { mod: true, code: 'KeyF' }),
  replace: textAction(
    'Replace in this file',
    'editor.action.startFindReplaceAction',
    isApple() ? { mod: true, alt: true, code: 'KeyF' } : { mod: true, code: 'KeyH' },
  ),
  comment: textAction('Comment or uncomment lines', 'editor.action.commentLine', { mod: true, code: 'Slash' }),
  moveUp: textAction('Move lines up', 'editor.action.moveLinesUpAction', { alt: true, code: 'ArrowUp' }),
  moveDown: textAction('Move lines down', 'editor.action.moveLinesDownAction', { alt: true, code: 'ArrowDown' }),
  duplicate: textAction('Duplicate lines', 'editor.action.copyLinesDownAction'),
  deleteLines: textAction('Delete lines', 'editor.action.deleteLines', { mod: true, shift: true, code: 'KeyK' }),
  selectNext: textAction('Select the next occurrence too', 'editor.action.addSelectionToNextFindMatch', {
    mod: true,
    code: 'KeyD',
  }),
  foldAll: textAction('Fold all', 'editor.foldAll'),
  unfoldAll: textAction('Unfold all', 'editor.unfoldAll'),
} satisfies Record<string, Command>;
