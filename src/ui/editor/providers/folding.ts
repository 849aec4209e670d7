import { language } from '../analysis/worker';
import type { languages } from '../monaco';

export const foldingProvider: languages.FoldingRangeProvider = {
  async provideFoldingRanges({ uri }) {
    const folds = await language.ask('folds', uri.path);
    return folds?.map(({ startLine, endLine }) => ({ start: startLine, end: endLine }));
  },
};
