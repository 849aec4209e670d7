import { showDocs } from '../../docs/docs-store';
import { editor, languages } from '../monaco';
import { ROBOT_LANGUAGE } from '../robot-language';
import { codeActionProvider, RENAME_AT, renameAt } from './code-actions';
import { completionProvider } from './completion';
import { showDiagnostics } from './diagnostics';
import { foldingProvider } from './folding';
import { formattingProvider } from './formatting';
import { explanationProvider, hoverProvider } from './hover';
import { inlayHintsProvider } from './inlay-hints';
import { SHOW_DOCS } from './markdown';
import { definitionProvider, fileOpener, referenceProvider } from './navigation';
import { renameProvider } from './rename';
import { semanticTokensProvider } from './semantic-tokens';
import { signatureHelpProvider } from './signature-help';

export function registerProviders(): void {
  languages.registerCodeActionProvider(ROBOT_LANGUAGE, codeActionProvider, {
    providedCodeActionKinds: ['quickfix', 'refactor'],
  });
  languages.registerCompletionItemProvider(ROBOT_LANGUAGE, completionProvider);
  languages.registerDefinitionProvider(ROBOT_LANGUAGE, definitionProvider);
  languages.registerDocumentFormattingEditProvider(ROBOT_LANGUAGE, formattingProvider);
  languages.registerDocumentSemanticTokensProvider(ROBOT_LANGUAGE, semanticTokensProvider);
  languages.registerFoldingRangeProvider(ROBOT_LANGUAGE, foldingProvider);
  languages.registerHoverProvider(ROBOT_LANGUAGE, hoverProvider);
  languages.registerHoverProvider(ROBOT_LANGUAGE, explanationProvider);
  languages.registerInlayHintsProvider(ROBOT_LANGUAGE, inlayHintsProvider);
  languages.registerReferenceProvider(ROBOT_LANGUAGE, referenceProvider);
  languages.registerRenameProvider(ROBOT_LANGUAGE, renameProvider);
  languages.registerSignatureHelpProvider(ROBOT_LANGUAGE, signatureHelpProvider);
  editor.registerCommand(RENAME_AT, (_services, position) => renameAt(position));
  // Any documentation can hold a link to this command, so its arguments may be anything.
  editor.registerCommand(SHOW_DOCS, (_services, page: unknown, anchor: unknown) => {
    // The hover would cover the page that it leads to.
    for (const view of editor.getEditors()) view.trigger(SHOW_DOCS, 'editor.action.hideHover', undefined);
    showDocs({ kind: 'page', page: String(page), anchor: String(anchor) });
  });
  editor.registerEditorOpener(fileOpener);
  showDiagnostics();
}
