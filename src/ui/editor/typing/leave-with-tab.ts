import { useActiveEditor } from '../active-editor';
import type { editor } from '../monaco';

/** Tab types in the editor, so Escape and then Tab leaves it. Returns the function that stops listening. */
export function letTabLeave(view: editor.ICodeEditor): () => void {
  const setTabLeaves = (tabLeaves: boolean): void => {
    if (useActiveEditor.getState().tabLeaves === tabLeaves) return;
    useActiveEditor.setState({ tabLeaves });
    view.updateOptions({ tabFocusMode: tabLeaves });
  };
  // An Escape that Monaco has used, as to close the suggestions, does not get this far.
  const onKeyDown = ({ key, defaultPrevented }: KeyboardEvent): void => {
    if (key === 'Escape' && !defaultPrevented && view.hasTextFocus()) setTabLeaves(true);
  };
  view.onKeyDown(({ browserEvent: { key } }) => ['Escape', 'Shift', 'Tab'].includes(key) || setTabLeaves(false));
  view.onMouseDown(() => setTabLeaves(false));
  view.onDidBlurEditorText(() => setTabLeaves(false));
  addEventListener('keydown', onKeyDown);
  return () => removeEventListener('keydown', onKeyDown);
}
