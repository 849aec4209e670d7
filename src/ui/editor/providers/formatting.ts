import { language } from '../analysis/worker';
import type { languages } from '../monaco';
import { toEdit } from '../positions';

export const formattingProvider: languages.DocumentFormattingEditProvider = {
  async provideDocumentFormattingEdits(model) {
    const version = model.getVersionId();
    const edits = await language.ask('format', model.uri.path);
    return model.isDisposed() || model.getVersionId() !== version ? undefined : edits?.map(toEdit);
  },
};
