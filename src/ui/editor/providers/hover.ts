import { fromRunPath } from '../../../project/project';
import { useAnalysis } from '../analysis/analysis-store';
import { language } from '../analysis/worker';
import { type languages, Range } from '../monaco';
import { fromPosition, toRange } from '../positions';
import { codeMarkdown, documentationMarkdown, plainMarkdown } from './markdown';

export const hoverProvider: languages.HoverProvider = {
  async provideHover({ uri }, position) {
    const hover = await language.ask('hover', uri.path, fromPosition(position));
    if (hover === undefined) return undefined;
    return { range: toRange(hover.range), contents: [codeMarkdown(hover.signature), documentationMarkdown(hover)] };
  },
};

/** Monaco shows a problem's message itself, as code. This adds the plain words. */
export const explanationProvider: languages.HoverProvider = {
  provideHover({ uri }, position) {
    const diagnostics = useAnalysis.getState().checked.get(fromRunPath(uri.path) ?? '')?.diagnostics ?? [];
    const found = diagnostics.find(
      ({ range, explanation }) => explanation && Range.containsPosition(toRange(range), position),
    );
    return found?.explanation
      ? { range: toRange(found.range), contents: [plainMarkdown(found.explanation)] }
      : undefined;
  },
};
