import type { Row } from '../../../results/store/result-store';
import { showResultTab } from '../../layout/layout-store';
import { goToRow } from '../../log/log-store';
import { useShownResult } from '../../outputs/shown-result';
import { readSource } from '../../run/run-store';
import { editor, Range } from '../monaco';
import { codeMarkdown } from '../providers/markdown';
import styles from './Gutter.module.css';
import { type LineResult, lineResults, type Outcome } from './line-results';

const LABELS: Record<Outcome, string> = {
  passed: 'Passed',
  failed: 'Failed',
  skipped: 'Skipped',
  handled: 'Failed, but the failure was handled',
  'not-run': 'Not run',
};

const SHOWN_MESSAGE_LENGTH = 160;
const HOVER_MESSAGE_LENGTH = 4000;

interface Mark {
  readonly row: Row;
  /** The line as it ran. The mark goes when that changes. */
  readonly code: string;
}

/** Each line's status in the latest run, and the messages of failures. */
export class ResultMarks {
  /** By decoration id. */
  private readonly marks = new Map<editor.ITextModel, Map<string, Mark>>();
  private readonly editListeners: { dispose(): void }[] = [];

  constructor() {
    this.draw();
    useShownResult.subscribe(({ result, live }, previous) => {
      if (result !== previous.result || live !== previous.live) this.draw();
    });
  }

  /** A press on a status goes to its row in the log. */
  attach(view: editor.ICodeEditor, container: HTMLElement): () => void {
    const onPress = (event: MouseEvent): void => {
      if (!(event.target instanceof Element) || !event.target.classList.contains(styles.status ?? '')) return;
      // Monaco would take it for a press on the folding arrow.
      event.stopPropagation();
      event.preventDefault();
      const line = view.getTargetAtClientPoint(event.clientX, event.clientY)?.position?.lineNumber;
      const row = this.rowAt(view.getModel(), line);
      if (row === undefined) return;
      showResultTab('log');
      goToRow(row);
    };
    container.addEventListener('pointerdown', onPress, { capture: true });
    return () => container.removeEventListener('pointerdown', onPress, { capture: true });
  }

  private rowAt(model: editor.ITextModel | null, line: number | undefined): Row | undefined {
    if (model === null || line === undefined) return undefined;
    const marks = this.marks.get(model);
    return model.getLineDecorations(line).flatMap(({ id }) => marks?.get(id)?.row ?? [])[0];
  }

  private draw(): void {
    for (const [model, marks] of this.marks) if (!model.isDisposed()) model.deltaDecorations([...marks.keys()], []);
    this.marks.clear();
    for (const listener of this.editListeners.splice(0)) listener.dispose();
    const { result, live } = useShownResult.getState();
    // An opened output file need not come from these files at all.
    if (result === undefined || live || result.fileName !== undefined) return;
    const results = lineResults(result.store);
    for (const model of editor.getModels()) {
      const lines = results.get(model.uri.path);
      if (lines) this.markFile(model, lines);
    }
  }

  private markFile(model: editor.ITextModel, lines: ReadonlyMap<number, LineResult>): void {
    const ran = readSource(model.uri.path)?.split(/\r\n|\r|\n/) ?? [];
    const codeAt = (line: number): string => ran[line - 1]?.trim() ?? '';
    // The file may have been edited while it ran.
    const standing = [...lines].filter(
      ([line]) => line <= model.getLineCount() && model.getLineContent(line).trim() === codeAt(line),
    );
    const ids = model.deltaDecorations(
      [],
      standing.map(([line, result]) => toDecoration(model, line, result)),
    );
    const marks = new Map(standing.map(([line, { row }], index) => [ids[index] ?? '', { row, code: codeAt(line) }]));
    this.marks.set(model, marks);
    this.editListeners.push(model.onDidChangeContent(() => dropStale(model, marks)));
  }
}

function dropStale(model: editor.ITextModel, marks: Map<string, Mark>): void {
  const stale = [...marks].flatMap(([id, { code }]) => {
    const range = model.getDecorationRange(id);
    const stands = range && model.getValueInRange(range) === code;
    return stands && model.getLineContent(range.startLineNumber).trim() === code ? [] : [id];
  });
  for (const id of stale) marks.delete(id);
  if (stale.length > 0) model.deltaDecorations(stale, []);
}

function toDecoration(model: editor.ITextModel, line: number, result: LineResult): editor.IModelDeltaDecoration {
  const { outcome, failure } = result;
  return {
    range: new Range(
      line,
      model.getLineFirstNonWhitespaceColumn(line),
      line,
      model.getLineLastNonWhitespaceColumn(line),
    ),
    options: {
      stickiness: editor.TrackedRangeStickiness.NeverGrowsWhenTypingAtEdges,
      firstLineDecorationClassName: `${styles.status} line-${outcome}`,
      linesDecorationsTooltip: `${LABELS[outcome]}. Click to see it in the log.`,
      hoverMessage: failure ? codeMarkdown(shorten(failure, HOVER_MESSAGE_LENGTH)) : undefined,
      after: failure
        ? {
            content: shorten(failure, SHOWN_MESSAGE_LENGTH).replace(/\s+/g, ' '),
            inlineClassName: `${styles.failure} line-failure`,
            inlineClassNameAffectsLetterSpacing: true,
            cursorStops: editor.InjectedTextCursorStops.Left,
          }
        : undefined,
    },
  };
}

function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
