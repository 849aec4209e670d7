import type { ResultStore, Row } from '../../results/store/result-store';
import { isTransparent } from '../log/model/structure';

export interface TimeSpan {
  readonly start: number;
  readonly end: number;
}

/** One row, or a run of `count` neighbours that are each too short to draw. */
export interface Bar {
  /** Of a run, the first that failed, or else the first. */
  row: Row;
  readonly lane: number;
  readonly start: number;
  end: number;
  count: number;
}

/** When a row ran. A combined suite has no time of its own, and lasts from its first child to its last. */
export function spanOf(store: ResultStore, row: Row): TimeSpan | undefined {
  let [start, end] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (let inner = row; inner < store.end(row); ) {
    const time = store.isMessage(inner) ? undefined : store.time(inner);
    if (time !== undefined) [start, end] = [Math.min(start, time), Math.max(end, time + store.elapsed(inner))];
    inner = time === undefined ? inner + 1 : store.end(inner);
  }
  return start <= end ? { start, end } : undefined;
}

const MAX_LANES = 12;
const MIN_BAR_PIXELS = 5;
/** Parallel runs overlap, so the width alone does not bound the number of bars. */
const MAX_BARS = 2000;

/** The bars of a flame chart of `view`. Their number depends on the width, not on the size of the result. */
export function timelineBars(store: ResultStore, view: TimeSpan, pixels: number): Bar[] {
  const shortest = ((view.end - view.start) / pixels) * MIN_BAR_PIXELS;
  const bars: Bar[] = [];
  let parents: (readonly [first: Row, end: Row])[] = [[0, Math.min(1, store.size)]];
  for (let lane = 0; lane < MAX_LANES && parents.length > 0; lane++) {
    const next: typeof parents = [];
    for (const [first, limit] of parents) {
      let run: Bar | undefined;
      for (
        let row = first;
        row < limit && bars.length < MAX_BARS;
        row = isTransparent(store, row) ? row + 1 : store.end(row)
      ) {
        if (store.isMessage(row) || store.status(row) === 'NOT RUN' || isTransparent(store, row)) continue;
        const span = spanOf(store, row);
        if (!span || span.end < view.start || span.start > view.end) continue;
        if (span.end - span.start >= shortest) {
          bars.push({ row, lane, ...span, count: 1 });
          next.push([row + 1, store.end(row)]);
          run = undefined;
        } else if (
          run &&
          span.start >= run.start &&
          span.start - run.end < shortest &&
          joins(store, run, row, shortest)
        ) {
          run.end = Math.max(run.end, span.end);
          run.count++;
          if (store.status(row) === 'FAIL' && store.status(run.row) !== 'FAIL') run.row = row;
        } else {
          run = { row, lane, ...span, count: 1 };
          bars.push(run);
        }
      }
    }
    parents = next;
  }
  return bars;
}

/** Failures get a run of their own, at least wide enough to see, so that they show where they happened. */
function joins(store: ResultStore, run: Bar, row: Row, shortest: number): boolean {
  return run.end - run.start < shortest || (store.status(run.row) === 'FAIL') === (store.status(row) === 'FAIL');
}

const SHORTEST_VIEW_MICROSECONDS = 50;

/** Scales the view by `factor` around the point at `focus`, from 0 to 1, and keeps it within `whole`. */
export function zoomView(view: TimeSpan, whole: TimeSpan, factor: number, focus = 0.5): TimeSpan {
  const before = view.end - view.start;
  const length = Math.min(whole.end - whole.start, Math.max(SHORTEST_VIEW_MICROSECONDS, before * factor));
  const start = view.start + (before - length) * focus;
  return panView({ start, end: start + length }, whole, 0);
}

/** Moves the view by a fraction of its length, and keeps it within `whole`. */
export function panView(view: TimeSpan, whole: TimeSpan, fraction: number): TimeSpan {
  const length = view.end - view.start;
  const start = Math.max(whole.start, Math.min(whole.end - length, view.start + length * fraction));
  return { start, end: start + length };
}

export interface Tick {
  readonly time: number;
  readonly label: string;
}

const TICK_PIXELS = 90;
const UNITS = [
  ['h', 3600e6],
  ['min', 60e6],
  ['s', 1e6],
  ['ms', 1e3],
] as const;

/** Round times since `origin`, far enough apart for their labels. */
export function timelineTicks(view: TimeSpan, origin: number, pixels: number): Tick[] {
  const least = ((view.end - view.start) / pixels) * TICK_PIXELS;
  const [unit, size] = UNITS.find(([, size]) => (size > 1e6 ? least : view.end - origin) >= size) ?? UNITS[3];
  const magnitude = 10 ** Math.floor(Math.log10(least / size));
  const step = size * magnitude * ([1, 2, 5].find((multiple) => size * magnitude * multiple >= least) ?? 10);
  const decimals = Math.max(0, Math.ceil(-Math.log10(step / size) - 1e-9));
  const first = Math.ceil((view.start - origin) / step);
  return Array.from({ length: Math.floor((view.end - origin) / step) - first + 1 }, (_, index) => {
    const offset = (first + index) * step;
    return { time: origin + offset, label: `${(offset / size).toFixed(decimals)} ${unit}` };
  });
}
