import { language } from '../analysis/worker';
import { languages } from '../monaco';
import { fromRange, toPosition } from '../positions';
import { onProjectChecked } from './project-changes';

export const inlayHintsProvider: languages.InlayHintsProvider = {
  onDidChangeInlayHints: onProjectChecked,

  async provideInlayHints({ uri }, range) {
    const hints = (await language.ask('inlayHints', uri.path, fromRange(range))) ?? [];
    const kind = languages.InlayHintKind.Parameter;
    return {
      hints: hints.map(({ label, position }) => ({ label, position: toPosition(position), kind, paddingRight: true })),
      dispose: () => undefined,
    };
  },
};
