import { create } from 'zustand';
import type { StatisticsOptions } from '../../results/statistics/statistics';
import { ResultStore } from '../../results/store/result-store';
import { type Baseline, toBaseline } from './baseline';

export interface ShownResult {
  readonly store: ResultStore;
  /** The files that it was opened from; absent for a run in this page. */
  readonly fileName?: string;
  /** What the reader should know, such as that a file was cut short. */
  readonly notices?: readonly string[];
  readonly statistics?: StatisticsOptions;
}

interface ShownResultState {
  readonly result: ShownResult | undefined;
  /** Whether a run is still adding to it. */
  readonly live: boolean;
  /** The store's revision as last drawn. The store changes in place, so components subscribe to this. */
  readonly revision: number;
  /** What the report compares with: the previous result, or an output that the user chose. */
  readonly baseline: Baseline | undefined;
}

export const useShownResult = create<ShownResultState>(() => ({
  result: undefined,
  live: false,
  revision: 0,
  baseline: undefined,
}));

/** Shows a finished result in place of the current one. */
export function showResult(result: ShownResult): void {
  replaceResult(result, false);
}

export interface LiveResult {
  /** Takes the run's events through `store.add`. */
  readonly store: ResultStore;
  /** Call after each batch of events. Drawing is paced, so calling often is cheap. */
  changed(): void;
  /** Whatever is still open fails with `message`, as when the worker had to be replaced. */
  finish(message?: string): void;
}

/** Shows an empty result for a run to fill. */
export function beginLiveResult(statistics?: StatisticsOptions): LiveResult {
  const store = new ResultStore();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const draw = (live: boolean): void => {
    clearTimeout(timer);
    timer = undefined;
    if (useShownResult.getState().result?.store === store) useShownResult.setState({ live, revision: store.revision });
  };
  replaceResult({ store, statistics }, true);
  return {
    store,
    changed: () => {
      timer ??= setTimeout(() => draw(useShownResult.getState().live), drawingPause(store));
    },
    finish: (message = 'Execution was interrupted.') => {
      store.closeOpenRows(message);
      draw(false);
    },
  };
}

/** Milliseconds. A large log is drawn less often, which leaves the time to the run. */
function drawingPause(store: ResultStore): number {
  return Math.min(250, 30 + store.size / 1000);
}

function replaceResult(result: ShownResult, live: boolean): void {
  useShownResult.setState(({ result: previous, baseline }) => ({
    result,
    live,
    revision: result.store.revision,
    baseline: previous?.store.tests.length ? toBaseline(previous.store, previous.fileName) : baseline,
  }));
}
