import { indentAfter, textForTab } from '../../../language/typing';
import { type editor, KeyCode, Range, Selection } from '../monaco';
import { ROBOT_LANGUAGE } from '../robot-language';
import { closingIndent } from './closing-indent';

const AT_A_CURSOR = `editorTextFocus && editorLangId == '${ROBOT_LANGUAGE}' && !editorHasSelection && !editorHasMultipleSelections`;
/** Any one of these leaves Tab and Enter with no suggestion to accept. */
const NOTHING_TO_ACCEPT = ['!suggestWidgetVisible', '!suggestionMakesTextEdit', '!suggestWidgetHasFocusedSuggestion'];

/** The end of a variable, of a setting or of a cell. */
const FINISHED_NAME = /[}\]]$| {2}$/;
/** Enter on an empty line of a body, outside any block, makes room for the next test. */
const EMPTY_BODY_LINE = /^( {0,4}|\t)$/;

interface Suggestions extends editor.IEditorContribution {
  cancelSuggestWidget(): void;
}

/** Tab types a separator, Enter indents, and END and its kin line up with their block. */
export function helpWithTyping(view: editor.IStandaloneCodeEditor): void {
  const bind = (id: string, key: KeyCode, when: string, run: () => void): void => {
    const keybindingContext = NOTHING_TO_ACCEPT.map((condition) => `${when} && ${condition}`).join(' || ');
    const action = view.addAction({ id, label: id, keybindings: [key], keybindingContext, run });
    view.onDidDispose(() => action.dispose());
  };
  const tabIsFree = `${AT_A_CURSOR} && !editorTabMovesFocus && !hasNextTabstop`;
  bind('robopad.separator', KeyCode.Tab, tabIsFree, () => typeSeparator(view));
  bind('robopad.newLine', KeyCode.Enter, AT_A_CURSOR, () => typeNewLine(view));
  view.onDidChangeModelContent(({ changes: [change, another], isUndoing, isRedoing }) => {
    if (change && !another && !isUndoing && !isRedoing) queueMicrotask(() => afterTyping(view, change.text));
  });
}

interface CursorLine {
  readonly model: editor.ITextModel;
  readonly number: number;
  readonly before: string;
  readonly after: string;
}

function cursorLine(view: editor.ICodeEditor): CursorLine | undefined {
  const model = view.getModel();
  const position = view.getPosition();
  if (model?.getLanguageId() !== ROBOT_LANGUAGE || position === null) return undefined;
  const { lineNumber: number, column } = position;
  const text = model.getLineContent(number);
  return { model, number, before: text.slice(0, column - 1), after: text.slice(column - 1) };
}

function typeSeparator(view: editor.ICodeEditor): void {
  const line = cursorLine(view);
  if (line) view.trigger('keyboard', 'type', { text: textForTab(line.before) });
}

function typeNewLine(view: editor.ICodeEditor): void {
  const line = cursorLine(view);
  if (line === undefined) return;
  const { number, before, after } = line;
  const indent = nextIndent(line);
  // Blanks on either side of the break go, unless the line is only pushed down.
  const start = before.trim() === '' ? 1 : before.length + 1;
  const end = before.length + 1 + (before.trim() === '' ? 0 : after.length - after.trimStart().length);
  const cursor = new Selection(number + 1, indent.length + 1, number + 1, indent.length + 1);
  view.pushUndoStop();
  view.executeEdits('keyboard', [{ range: new Range(number, start, number, end), text: `\n${indent}` }], [cursor]);
  view.revealPosition(cursor.getPosition());
  closeSuggestions(view);
}

function nextIndent({ model, number, before, after }: CursorLine): string {
  if (EMPTY_BODY_LINE.test(before + after)) return '';
  return indentAfter(before, model.getLinesContent().slice(0, number - 1));
}

function afterTyping(view: editor.ICodeEditor, typed: string): void {
  const line = cursorLine(view);
  if (line === undefined) return;
  // Monaco's loose matching would go on offering `${TEST_NAME}` for `${name}`, and Enter would take it.
  if (FINISHED_NAME.test(line.before)) closeSuggestions(view);
  if (/^[A-Z]+$/.test(typed)) alignCloser(view, line);
}

function closeSuggestions(view: editor.ICodeEditor): void {
  view.getContribution<Suggestions>('editor.contrib.suggestController')?.cancelSuggestWidget();
}

function alignCloser(view: editor.ICodeEditor, { model, number, before, after }: CursorLine): void {
  const indent = closingIndent(before + after, (up) => (up < number ? model.getLineContent(number - up) : undefined));
  const width = before.length - before.trimStart().length;
  if (indent === undefined || indent.length >= width) return;
  view.executeEdits('keyboard', [{ range: new Range(number, indent.length + 1, number, width + 1), text: '' }]);
}
