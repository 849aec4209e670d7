import { type ActiveEditor, useActiveEditor } from './active-editor';
import { useAnalysis } from './analysis/analysis-store';
import { reportMissingHelp, wakeAnalysis } from './analysis/wake';
import { EDITOR_OPTIONS } from './editor-options';
import { FileModels } from './file-models';
import { ResultMarks } from './gutter/result-marks';
import { showRunButtons, testAtCursor } from './gutter/run-buttons';
import { editor } from './monaco';
import { fromPosition, toEdit } from './positions';
import { useRevealedLine } from './reveal-source';
import { registerRobotLanguage } from './robot-language';
import { letTabLeave } from './typing/leave-with-tab';
import { helpWithTyping } from './typing/typing-keys';

registerRobotLanguage();
export const models = new FileModels();
const resultMarks = new ResultMarks();

/** Makes the page's editor, which is the active one until it is disposed of. */
export function createView(container: HTMLElement): editor.IStandaloneCodeEditor {
  const fontFamily = getComputedStyle(container).getPropertyValue('--font-mono');
  const view = editor.create(container, { ...EDITOR_OPTIONS, fontFamily });
  const showCursor = (): void => {
    const position = view.getPosition();
    useActiveEditor.setState({ cursor: position ? fromPosition(position) : undefined });
  };
  const wake = (): void => {
    if (useAnalysis.getState().status === 'asleep') wakeAnalysis();
  };
  view.onDidChangeModelContent(() => useRevealedLine.setState({ revealed: undefined }));
  view.onDidChangeCursorPosition(showCursor);
  view.onDidChangeModel(showCursor);
  view.onMouseMove(wake);
  view.onDidFocusEditorText(wake);
  helpWithTyping(view);
  showRunButtons(view);
  view.onDidDispose(letTabLeave(view));
  view.onDidDispose(resultMarks.attach(view, container));
  view.onDidDispose(() => useActiveEditor.setState({ active: undefined, cursor: undefined, tabLeaves: false }));
  useActiveEditor.setState({ active: toActiveEditor(view) });
  return view;
}

function toActiveEditor(view: editor.ICodeEditor): ActiveEditor {
  let loading: Promise<void> | undefined;
  return {
    view,
    loadFeatures: () => {
      loading ??= import('./late-features').then(({ addLateFeatures }) => {
        if (useActiveEditor.getState().active?.view === view) addLateFeatures(view);
      }, reportMissingHelp);
      return loading;
    },
    edit: (path, edits) => models.edit(path, edits.map(toEdit)),
    testAtCursor: () => testAtCursor(view),
  };
}
