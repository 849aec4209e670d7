import { language } from '../analysis/worker';
import type { languages } from '../monaco';
import { encodeTokens, TOKEN_LEGEND } from '../token-kinds';
import { onProjectChecked } from './project-changes';

export const semanticTokensProvider: languages.DocumentSemanticTokensProvider = {
  onDidChange: onProjectChecked,
  getLegend: () => ({ tokenTypes: TOKEN_LEGEND, tokenModifiers: [] }),
  releaseDocumentSemanticTokens: () => undefined,

  async provideDocumentSemanticTokens({ uri }) {
    const tokens = await language.ask('semanticTokens', uri.path);
    return tokens && { data: encodeTokens(tokens) };
  },
};
