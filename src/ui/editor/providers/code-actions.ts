import type { Position } from '../../../language/protocol';
import { useActiveEditor } from '../active-editor';
import { language } from '../analysis/worker';
import type { languages } from '../monaco';
import { fromRange, toEdit, toPosition } from '../positions';

export const RENAME_AT = 'robopad.renameAt';

export const codeActionProvider: languages.CodeActionProvider = {
  async provideCodeActions(model, range) {
    const { uri: resource } = model;
    const versionId = model.getVersionId();
    const actions = (await language.ask('codeActions', resource.path, fromRange(range))) ?? [];
    return {
      actions: actions.map(({ title, kind, edits, renameAt }, index) => ({
        title,
        kind,
        isPreferred: kind === 'quickfix' && index === 0,
        edit: { edits: edits.map((edit) => ({ resource, textEdit: toEdit(edit), versionId })) },
        command: renameAt && { id: RENAME_AT, title: 'Rename', arguments: [renameAt] },
      })),
      dispose: () => undefined,
    };
  },
};

/** Opens the rename box on a name that an action has just made up. */
export function renameAt(position: Position): void {
  const view = useActiveEditor.getState().active?.view;
  view?.setPosition(toPosition(position));
  view?.revealPositionInCenterIfOutsideViewport(toPosition(position));
  view?.trigger('robopad', 'editor.action.rename', undefined);
}
