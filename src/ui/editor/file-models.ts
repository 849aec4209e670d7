import { toRunPath, withFile } from '../../project/project';
import { formatSize, MAX_PROJECT_BYTES, totalSize } from '../../project/project-limits';
import { changeProject, currentProject, useProject } from '../files/project-store';
import { showToast } from '../widgets/toast-store';
import { useActiveEditor } from './active-editor';
import { LinkedUndo } from './linked-undo';
import { editor, Uri } from './monaco';

interface OpenModel {
  readonly model: editor.ITextModel;
  /** The project's text that the model is known to match. */
  text: string;
  viewState: editor.ICodeEditorViewState | null;
}

/** A Monaco model for each text file, kept equal to the project in both directions. */
export class FileModels {
  private readonly byPath = new Map<string, OpenModel>();
  private readonly linkedUndo = new LinkedUndo();
  private readonly beingEdited = new Set<OpenModel>();
  private isFollowing = false;

  constructor() {
    this.follow();
    useProject.subscribe(({ generation }, previous) => {
      // Undo must not bring back the text of another project.
      if (generation !== previous.generation) this.drop(() => true);
      this.follow();
    });
  }

  /** Shows a file where it was left. Returns the function that leaves it. */
  show(view: editor.ICodeEditor, path: string): () => void {
    const open = this.byPath.get(path);
    view.setModel(open?.model ?? null);
    view.restoreViewState(open?.viewState ?? null);
    if (useActiveEditor.getState().wantsFocus && document.activeElement === document.body) view.focus();
    useActiveEditor.setState({ wantsFocus: false });
    return () => {
      if (open) open.viewState = view.saveViewState();
    };
  }

  /** As one step that can be undone. */
  edit(path: string, edits: editor.IIdentifiedSingleEditOperation[]): void {
    const model = this.byPath.get(path)?.model;
    model?.pushStackElement();
    model?.pushEditOperations(null, edits, () => null);
    model?.pushStackElement();
  }

  private follow(): void {
    const { files } = currentProject();
    this.drop((path) => typeof files.get(path) !== 'string');
    for (const [path, text] of files) {
      if (typeof text !== 'string') continue;
      const open = this.byPath.get(path);
      if (open === undefined) this.add(path, text);
      else if (open.text !== text) this.rewrite(path, open, text);
    }
  }

  private add(path: string, text: string): void {
    const model = editor.createModel(text, undefined, Uri.file(toRunPath(path)));
    const open: OpenModel = { model, text, viewState: null };
    this.byPath.set(path, open);
    this.linkedUndo.add(model);
    model.onDidChangeContent((change) => {
      if (!this.isFollowing) {
        if (!change.isUndoing) this.checkSizeAfterEdit(path, open);
        open.text = model.getValue(editor.EndOfLinePreference.TextDefined, true);
        changeProject((project) => withFile(project, path, open.text));
      }
      this.linkedUndo.changed(model, change);
    });
  }

  /** One edit may arrive as many changes, and Monaco takes no other while it tells of them. */
  private checkSizeAfterEdit(path: string, open: OpenModel): void {
    if (this.beingEdited.has(open)) return;
    this.beingEdited.add(open);
    const before = open.text;
    queueMicrotask(() => {
      this.beingEdited.delete(open);
      if (!open.model.isDisposed()) undoIfTooLarge(path, open, before);
    });
  }

  private rewrite(path: string, open: OpenModel, text: string): void {
    open.text = text;
    this.isFollowing = true;
    // A model keeps a byte-order mark apart from its text.
    this.edit(path, [{ range: open.model.getFullModelRange(), text: text.replace(/^\uFEFF/, '') }]);
    this.isFollowing = false;
  }

  private drop(isGone: (path: string) => boolean): void {
    for (const [path, { model }] of this.byPath) {
      if (!isGone(path)) continue;
      this.byPath.delete(path);
      const view = useActiveEditor.getState().active?.view;
      // An editor loses the focus along with its model.
      if (view?.getModel() === model && view.hasTextFocus()) useActiveEditor.setState({ wantsFocus: true });
      model.dispose();
    }
  }
}

function undoIfTooLarge(path: string, { model, text }: OpenModel, before: string): void {
  if (text.length <= before.length || totalSize(currentProject().files.values()) <= MAX_PROJECT_BYTES) return;
  model.undo();
  // One step of undoing may hold earlier typing too.
  changeProject((project) => withFile(project, path, before));
  const limit = formatSize(MAX_PROJECT_BYTES);
  showToast({ tone: 'error', message: `The edit was undone, as it took the project past its limit of ${limit}.` });
}
