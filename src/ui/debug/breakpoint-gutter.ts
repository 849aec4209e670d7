import type { Breakpoint } from '../../engine/debugging/protocol';
import { isRobotData } from '../../language/file-kinds';
import { editor, Range } from '../editor/monaco';
import { plainMarkdown } from '../editor/providers/markdown';
import { editBreakpoint, type Place, toggleBreakpoint, useBreakpoints } from './breakpoints';
import styles from './DebugGutter.module.css';

const LONG_PRESS_MILLISECONDS = 500;
/** A finger that moves further than this is scrolling. */
const TAP_PIXELS = 8;

/** Draws the breakpoints left of the line numbers. A press there toggles one, and a long or a right one edits it. */
export function showBreakpoints(view: editor.ICodeEditor): void {
  const container = view.getContainerDomNode();
  if (container.dataset.breakpoints) return;
  container.dataset.breakpoints = 'on';
  const [marks, hint] = [view.createDecorationsCollection(), view.createDecorationsCollection()];
  const draw = (): void => {
    const source = view.getModel()?.uri.path;
    marks.set(useBreakpoints.getState().breakpoints.flatMap((one) => (one.source === source ? toMark(one) : [])));
  };
  draw();
  view.onDidChangeModel(draw);
  // The store moves them while Monaco is in the middle of an edit.
  view.onDidDispose(useBreakpoints.subscribe(() => queueMicrotask(draw)));

  const over = new AbortController();
  view.onDidDispose(() => {
    over.abort();
    delete container.dataset.breakpoints;
  });
  const listen = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    hear: (event: HTMLElementEventMap[Type]) => void,
  ): void => container.addEventListener(type, hear, { capture: true, signal: over.signal });
  let press: { readonly place: Place; readonly event: PointerEvent } | undefined;
  listen('pointerdown', (event) => {
    const place = event.button === 0 ? placeAt(view, event) : undefined;
    press = place && { place, event };
  });
  listen('pointerup', ({ clientY, timeStamp }) => {
    const ended = press;
    press = undefined;
    if (!ended || Math.abs(clientY - ended.event.clientY) > TAP_PIXELS) return;
    if (timeStamp - ended.event.timeStamp > LONG_PRESS_MILLISECONDS) editBreakpoint(ended.place);
    else toggleBreakpoint(ended.place);
  });
  listen('contextmenu', (event) => {
    const place = placeAt(view, event);
    if (!place) return;
    event.preventDefault();
    event.stopPropagation();
    press = undefined;
    editBreakpoint(place);
  });
  listen('pointermove', (event) => {
    const line = event.pointerType === 'mouse' ? placeAt(view, event)?.line : undefined;
    if (line !== hint.getRange(0)?.startLineNumber) hint.set(line ? [glyphAt(line, styles.hint ?? '')] : []);
  });
  view.onMouseLeave(() => hint.clear());
}

/** The line whose margin is pointed at, unless a run button has that. */
function placeAt(view: editor.ICodeEditor, { clientX, clientY }: MouseEvent): Place | undefined {
  const model = view.getModel();
  const box = view.getContainerDomNode().getBoundingClientRect();
  if (!model || !isRobotData(model.uri.path) || clientX - box.left > view.getLayoutInfo().lineNumbersLeft)
    return undefined;
  const target = view.getTargetAtClientPoint(clientX, clientY);
  if (target?.type !== editor.MouseTargetType.GUTTER_GLYPH_MARGIN || target.detail.isAfterLines) return undefined;
  const line = target.position.lineNumber;
  const hasButton = model
    .getLineDecorations(line)
    .some(({ options }) => /\brun-/.test(options.glyphMarginClassName ?? ''));
  return hasButton ? undefined : { source: model.uri.path, line };
}

function toMark({ line, condition, message }: Breakpoint): editor.IModelDeltaDecoration {
  const kind = message ? 'log-point' : condition ? 'conditional' : 'plain';
  const what = `${message ? `Logs ${message}` : 'Breakpoint'}${condition ? ` when ${condition}` : ''}`;
  return glyphAt(line, `${styles.breakpoint} breakpoint-${kind}`, `${what}. Right-click to edit it.`);
}

function glyphAt(line: number, glyphMarginClassName: string, tooltip?: string): editor.IModelDeltaDecoration {
  const glyphMarginHoverMessage = tooltip === undefined ? undefined : plainMarkdown(tooltip);
  return { range: new Range(line, 1, line, 1), options: { glyphMarginClassName, glyphMarginHoverMessage } };
}
