import { currentProject } from '../../files/project-store';
import { showToast } from '../../widgets/toast-store';
import { language } from '../analysis/worker';
import { type languages, Range, Uri } from '../monaco';
import { fromPosition, toEdit, toRange } from '../positions';

const NO_ANSWER = { refused: 'The editor could not work out the rename. Try again.' };

export const renameProvider: languages.RenameProvider = {
  async resolveRenameLocation({ uri }, position) {
    const answer = (await language.ask('prepareRename', uri.path, fromPosition(position))) ?? NO_ANSWER;
    if ('refused' in answer) return { range: Range.fromPositions(position), text: '', rejectReason: answer.refused };
    return { range: toRange(answer.range), text: answer.text };
  },

  async provideRenameEdits({ uri }, position, newName) {
    const { files } = currentProject();
    const answer = (await language.ask('rename', uri.path, fromPosition(position), newName)) ?? NO_ANSWER;
    if ('refused' in answer) return refuse(answer.refused);
    if (currentProject().files !== files) return refuse('The files changed in the meantime. Try again.');
    const fileCount = new Set(answer.edits.map(({ path }) => path)).size;
    if (fileCount > 1) showToast({ message: `Renamed in ${fileCount} files. Undo takes it back in all of them.` });
    return {
      edits: answer.edits.map((edit) => ({
        resource: Uri.file(edit.path),
        textEdit: toEdit(edit),
        versionId: undefined,
      })),
    };
  },
};

/** Monaco would tell a `rejectReason` only to the browser's console. */
function refuse(message: string): languages.WorkspaceEdit {
  showToast({ tone: 'error', message });
  return { edits: [] };
}
