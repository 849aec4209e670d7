import { indentAfter, textForTab } from '../../../language/typing';
import { type editor, KeyCode, Range, Selection } from '../monaco';
import { ROBOT_LANGUAGE } from '../robot-language';
import { closingIndent } from './closing-indent';

const PLAIN_TYPING = `editorTextFocus && editorLangId == '${ROBOT_LANGUAGE}' && !editorHasMultipleSelections && !editorHasSelection`;
const TAB_IS_FREE = `${PLAIN_TYPING} && !editorTabMovesFocus && !suggestWidgetVisible && !hasNextTabstop`;
/** The opposite of when Monaco lets Enter accept a suggestion. */
const ENTER_IS_FREE = ['!suggestWidgetVisible', '!suggestionMakesTextEdit', '!suggestWidgetHasFocusedSuggestion']
  .map((condition) => `${PLAIN_TYPING} && ${condition}`)
  .join(' || ');

/** Tab types a separator, Enter indents, and END and its kin line up with their block. */
export function helpWithTyping(view: editor.IStandaloneCodeEditor): void {
  const bind = (id: string, key: KeyCode, when: string, run: () => void): void =>
    void view.addAction({ id, label: id, keybindings: [key], keybindingContext: when, run });
  bind('robopad.separator', KeyCode.Tab, TAB_IS_FREE, () => typeSeparator(view));
  bind('robopad.newLine', KeyCode.Enter, ENTER_IS_FREE, () => typeNewLine(view));
  view.onDidChangeModelContent(({ changes: [change, another], isUndoing, isRedoing }) => {
    const isTyped = !isUndoing && !isRedoing && !another && /^[A-Z]+$/.test(change?.text ?? '');
    if (isTyped) queueMicrotask(() => alignCloser(view));
  });
}

function typeSeparator(view: editor.ICodeEditor): void {
  const position = view.getPosition();
  const line = position && view.getModel()?.getLineContent(position.lineNumber);
  if (!position || typeof line !== 'string') return;
  view.trigger('keyboard', 'type', { text: textForTab(line.slice(0, position.column - 1)) });
}

function typeNewLine(view: editor.ICodeEditor): void {
  const model = view.getModel();
  const position = view.getPosition();
  if (!model || !position) return;
  const { lineNumber, column } = position;
  const line = model.getLineContent(lineNumber);
  const before = line.slice(0, column - 1);
  const after = line.slice(column - 1);
  // In front of a line's text, Enter only pushes the line down.
  const pushesDown = before.trim() === '' && after.trim() !== '';
  const indent = pushesDown ? before : indentAfter(before, model.getLinesContent().slice(0, lineNumber - 1));
  const start = before.trim() === '' ? 1 : column;
  const end = pushesDown ? column : line.length - after.trimStart().length + 1;
  const cursor = new Selection(lineNumber + 1, indent.length + 1, lineNumber + 1, indent.length + 1);
  for (const command of ['hideSuggestWidget', 'closeParameterHints', 'leaveSnippet']) {
    if (view.getContribution('editor.contrib.suggestController')) view.trigger('keyboard', command, undefined);
  }
  view.pushUndoStop();
  view.executeEdits(
    'keyboard',
    [{ range: new Range(lineNumber, start, lineNumber, end), text: `\n${indent}` }],
    [cursor],
  );
  view.revealPosition(cursor.getPosition());
}

function alignCloser(view: editor.ICodeEditor): void {
  const model = view.getModel();
  const lineNumber = view.getPosition()?.lineNumber;
  if (model?.getLanguageId() !== ROBOT_LANGUAGE || lineNumber === undefined) return;
  const line = model.getLineContent(lineNumber);
  const text = closingIndent(line, (up) => (up < lineNumber ? model.getLineContent(lineNumber - up) : undefined));
  const width = line.length - line.trimStart().length;
  if (text === undefined || text.length >= width) return;
  view.executeEdits('keyboard', [{ range: new Range(lineNumber, text.length + 1, lineNumber, width + 1), text: '' }]);
}
