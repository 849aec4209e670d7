import type { ResultStore } from '../../results/store/result-store';
import { followLines } from '../debug/follow-line';
import { editor, Range } from '../editor/monaco';
import { codeMarkdown } from '../editor/providers/markdown';
import { readSource } from '../run/run-store';
import styles from './LineMarks.module.css';
import { detailsOf, type LineValues, lineValues, summaryOf } from './line-values';

const MAX_SHOWN_LENGTH = 160;

const drawn = new Map<editor.ITextModel, string[]>();

/** Puts a run's values at the ends of their lines, in place of those that are there. */
export function drawLineValues(store: ResultStore | undefined): void {
  const files = store && lineValues(store);
  for (const model of drawn.keys()) if (model.isDisposed()) drawn.delete(model);
  for (const model of editor.getModels()) {
    const lines = [...(files?.get(model.uri.path) ?? [])];
    if (lines.length === 0 && !drawn.has(model)) continue;
    // The file may have been edited since it ran.
    const follow = followLines(readSource(model.uri.path) ?? '', model.getValue());
    const marks = lines.flatMap(([ranAt, values]) => {
      const line = follow(ranAt);
      return line === undefined || line > model.getLineCount() ? [] : toMark(model, line, values);
    });
    drawn.set(model, model.deltaDecorations(drawn.get(model) ?? [], marks));
  }
}

function toMark(model: editor.ITextModel, line: number, values: LineValues): editor.IModelDeltaDecoration {
  const summary = summaryOf(values);
  return {
    range: new Range(line, model.getLineFirstNonWhitespaceColumn(line), line, model.getLineMaxColumn(line)),
    options: {
      // What is typed at the end of the line goes before the values.
      stickiness: editor.TrackedRangeStickiness.GrowsOnlyWhenTypingAfter,
      hoverMessage:
        summary.length > MAX_SHOWN_LENGTH || summary.includes('…') ? codeMarkdown(detailsOf(values)) : undefined,
      after: {
        content: summary.length > MAX_SHOWN_LENGTH ? `${summary.slice(0, MAX_SHOWN_LENGTH)}…` : summary,
        inlineClassName: `${styles.values} ${values.hasWarning ? styles.warning : ''} line-values`,
        inlineClassNameAffectsLetterSpacing: true,
        cursorStops: editor.InjectedTextCursorStops.Left,
      },
    },
  };
}
