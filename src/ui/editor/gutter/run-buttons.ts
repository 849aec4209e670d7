import { languagesFromOptions } from '../../../engine/building/languages';
import { currentProject } from '../../files/project-store';
import { runPart } from '../../run/run-actions';
import { analysisOptionsOf } from '../analysis/analysis-options';
import { editor, Range } from '../monaco';
import styles from './Gutter.module.css';
import { type RunnableLine, runnableLines } from './runnable-lines';
import { isSuiteFile } from './suite-files';

const PAUSE_MILLISECONDS = 300;

/** A button beside each test, and one beside the section's header for the whole file. */
export function showRunButtons(view: editor.ICodeEditor): void {
  const buttons = view.createDecorationsCollection();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const draw = (): void => void buttons.set(linesOf(view).map(toButton));
  view.onDidChangeModel(draw);
  view.onDidChangeModelContent(() => {
    clearTimeout(timer);
    timer = setTimeout(draw, PAUSE_MILLISECONDS);
  });
  view.onDidDispose(() => clearTimeout(timer));
  view.onMouseDown(({ target, event }) => {
    const source = view.getModel()?.uri.path;
    if (!source || event.rightButton || !target.element?.classList.contains(styles.run ?? '')) return;
    // The buttons may be a moment behind the text.
    const chosen = linesOf(view).find(({ line }) => line === target.position?.lineNumber);
    if (chosen) runPart({ source, line: chosen.runs === 'file' ? undefined : chosen.line });
  });
}

export function testAtCursor(view: editor.ICodeEditor): number | undefined {
  const cursor = view.getPosition()?.lineNumber ?? 0;
  const found = linesOf(view).findLast(({ line }) => line <= cursor);
  const textLine = lastTextLine(view, cursor);
  return found && found.runs !== 'file' && textLine <= found.endLine ? found.line : undefined;
}

/** The blank lines and comments below a test count as a part of it. */
function lastTextLine(view: editor.ICodeEditor, from: number): number {
  let line = from;
  while (line > 1 && /^\s*(#|$)/.test(view.getModel()?.getLineContent(line) ?? '')) line--;
  return line;
}

function linesOf(view: editor.ICodeEditor): RunnableLine[] {
  const model = view.getModel();
  if (model === null || !isSuiteFile(model.uri.path)) return [];
  return runnableLines(model.getValue(), languagesFromOptions(analysisOptionsOf(currentProject()).languages));
}

function toButton({ line, runs }: RunnableLine): editor.IModelDeltaDecoration {
  return {
    range: new Range(line, 1, line, 2),
    options: {
      glyphMarginClassName: `${styles.run} run-${runs}`,
      glyphMarginHoverMessage: { value: `Run this ${runs}` },
      stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
    },
  };
}
