import { editor } from './monaco';

/** Colouring a line needs all those above it, which further down would hold up typing. */
const MAX_LINES = 300;

/** Once a language or a theme has arrived, Monaco leaves the text plain until the page is idle. That can take long. */
export async function colourNow(view: editor.ICodeEditor): Promise<void> {
  const model = view.getModel();
  if (model === null) return;
  // This waits for the language's download. Without it the text stays plain.
  await editor.colorize('', model.getLanguageId(), {}).catch(() => undefined);
  if (view.getModel() !== model) return;
  editor.colorizeModelLine(model, Math.min(view.getVisibleRanges().at(-1)?.endLineNumber ?? 1, MAX_LINES));
}
