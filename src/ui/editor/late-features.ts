/**
 * Monaco's heavier features, loaded after the editor is on screen. Monaco expects to know every feature before it
 * starts, so this is the one file that reaches into its private parts. Making the editor anew instead would break off
 * a selection or a composition under way. The browser tests use each feature, and so guard an upgrade.
 */
import 'monaco-editor/editor/contrib/gotoSymbol/browser/goToCommands';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import 'monaco-editor/features/codeAction/register';
import 'monaco-editor/features/format/register';
import 'monaco-editor/features/gotoError/register';
import 'monaco-editor/features/gotoSymbol/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/inlayHints/register';
import 'monaco-editor/features/parameterHints/register';
import 'monaco-editor/features/referenceSearch/register';
import 'monaco-editor/features/rename/register';
import 'monaco-editor/features/snippet/register';
import './late-features.css';
import { EditorExtensionsRegistry } from 'monaco-editor/editor/browser/editorExtensions';
import { DocumentSemanticTokensFeature } from 'monaco-editor/editor/contrib/semanticTokens/browser/documentSemanticTokens';
import { StandaloneServices } from 'monaco-editor/editor/standalone/browser/standaloneServices';
import { getSingletonServiceDescriptors } from 'monaco-editor/platform/instantiation/common/extensions';
import { editor, KeyCode, KeyMod } from './monaco';
import { registerProviders } from './providers/register-providers';

interface EditorInternals {
  readonly _contributions: { readonly _pending: Map<string, unknown> };
}

const services = StandaloneServices.initialize({});
for (const [id, descriptor] of getSingletonServiceDescriptors()) {
  if (!services._services.get(id)) services._services.set(id, descriptor);
}
services.createInstance(DocumentSemanticTokensFeature);

// Monaco has other keys for this on Linux. Adding a rule also makes it read the new features' keys.
editor.addKeybindingRule({
  keybinding: KeyMod.Shift | KeyMod.Alt | KeyCode.KeyF,
  command: 'editor.action.formatDocument',
  when: 'editorTextFocus',
});
registerProviders();

/** Gives an editor the features that were not there when it was made. */
export function addLateFeatures(view: editor.ICodeEditor): void {
  const { _pending: pending } = (view as unknown as EditorInternals)._contributions;
  const missing = EditorExtensionsRegistry.getEditorContributions().filter(({ id }) => !view.getContribution(id));
  // Features look each other up as they start, so all must be known first.
  for (const contribution of missing) pending.set(contribution.id, contribution);
  for (const { id } of missing) view.getContribution(id);
}
