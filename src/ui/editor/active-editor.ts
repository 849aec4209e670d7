import type { editor } from 'monaco-editor/editor';
import { create } from 'zustand';
import type { Position, TextEdit } from '../../language/protocol';

/** What the rest of the page may do with the editor, without loading Monaco itself. */
export interface ActiveEditor {
  readonly view: editor.ICodeEditor;
  /** Loads completion, rename and the other features that arrive late. */
  loadFeatures(): Promise<void>;
  /** As one step that can be undone. */
  edit(path: string, edits: readonly TextEdit[]): void;
  /** The line on which the test at the cursor begins. */
  testAtCursor(): number | undefined;
}

interface ActiveEditorState {
  readonly active?: ActiveEditor;
  readonly cursor?: Position;
  /** Whether the next Tab moves the focus on. */
  readonly tabLeaves: boolean;
  /** The next file that is shown takes the focus, unless something else has it by then. */
  readonly wantsFocus?: boolean;
}

export const useActiveEditor = create<ActiveEditorState>(() => ({ tabLeaves: false }));

/** When no file was open there is no editor yet. */
export function focusEditor(): void {
  const { active } = useActiveEditor.getState();
  if (active) active.view.focus();
  else useActiveEditor.setState({ wantsFocus: true });
}
