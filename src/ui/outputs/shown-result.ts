import { create } from 'zustand';
import { keywordMatcher } from '../../results/rebot/pruning';
import { type Reductions, reduceResult } from '../../results/rebot/reduce';
import { ResultStore } from '../../results/store/result-store';
import { type ViewOptions, viewOptionsOf } from '../../results/view-options';
import { type Baseline, toBaseline } from './baseline';

export interface ShownResult {
  readonly store: ResultStore;
  /** The files that it was opened from; absent for a run in this page. */
  readonly fileName?: string;
  /** What the reader should know, such as that a file was cut short. */
  readonly notices?: readonly string[];
  readonly options?: ViewOptions;
  /** The run as it went, when `store` has been modified, or had keywords removed. Output files are written from it. */
  readonly unreduced?: ResultStore;
}

interface ShownResultState {
  readonly result: ShownResult | undefined;
  /** Whether a run is still adding to it. */
  readonly live: boolean;
  /** The store's revision as last drawn. The store changes in place, so components subscribe to this. */
  readonly revision: number;
  /** What the report compares with: the previous result, or an output that the user chose. */
  readonly baseline: Baseline | undefined;
  /** A run that has begun but is not on show yet. */
  readonly upcoming: ShownResult | undefined;
}

export const useShownResult = create<ShownResultState>(() => ({
  result: undefined,
  live: false,
  revision: 0,
  baseline: undefined,
  upcoming: undefined,
}));

/** Shows a finished result in place of the current one. */
export function showResult(result: ShownResult): void {
  replaceResult(result, false);
}

/** For when another project is opened: the old result is neither its log nor something to compare with. */
export function forgetResults(): void {
  useShownResult.setState(useShownResult.getInitialState());
}

export interface LiveResult {
  /** Takes the run's events through `store.add`. */
  readonly store: ResultStore;
  /** Call after each batch of events. Drawing is paced, so calling often is cheap. */
  changed(): void;
  /** Whatever is still open fails with `message`, as when the worker had to be replaced. `modified` is shown instead. */
  finish(message?: string, modified?: ResultStore): void;
}

type KeywordReductions = Pick<Reductions, 'removeKeywords' | 'flattenKeywords'>;

/** The old result stays for this long, so that a quick run replaces it in one draw and with no empty log between. */
const FIRST_DRAW_MILLISECONDS = 100;

/** Gives a run a result to fill, and shows it as it grows. Keywords are removed and flattened when it has ended. */
export function beginLiveResult(runOptions: ViewOptions & KeywordReductions = {}): LiveResult {
  const store = new ResultStore();
  const result: ShownResult = { store, options: viewOptionsOf(runOptions) };
  const isUpcoming = (): boolean => useShownResult.getState().upcoming === result;
  const isShown = (): boolean => useShownResult.getState().result === result;
  let drawingIsDue = false;
  const drawAfter = (milliseconds: number): void => {
    drawingIsDue = true;
    setTimeout(() => {
      drawingIsDue = false;
      if (isUpcoming()) replaceResult(result, true);
      else if (isShown()) useShownResult.setState({ revision: store.revision });
    }, milliseconds);
  };
  useShownResult.setState({ upcoming: result });
  drawAfter(FIRST_DRAW_MILLISECONDS);
  return {
    store,
    changed: () => {
      if (!drawingIsDue) drawAfter(drawingPause(store));
    },
    finish: (message = 'Execution was interrupted.', modified = store) => {
      store.closeOpenRows(message);
      if (!isUpcoming() && !isShown()) return;
      const reduced = reduce(modified, runOptions);
      const final = reduced === store ? result : { ...result, store: reduced, unreduced: store };
      if (isUpcoming()) replaceResult(final, false);
      else useShownResult.setState({ result: final, live: false, revision: reduced.revision });
    },
  };
}

/** Reducing copies the result, and links from the official playground always ask for it by tags that few suites use. */
function reduce(store: ResultStore, { removeKeywords = [], flattenKeywords = [] }: KeywordReductions): ResultStore {
  const mayApply = (mode: string): boolean => store.nodes.some(keywordMatcher(mode) ?? (() => true));
  return reduceResult(store, {
    removeKeywords: removeKeywords.filter(mayApply),
    flattenKeywords: flattenKeywords.filter(mayApply),
  });
}

/** Milliseconds. A large log is drawn less often, which leaves the time to the run. */
function drawingPause(store: ResultStore): number {
  return Math.min(400, 30 + store.size / 100);
}

function replaceResult(result: ShownResult, live: boolean): void {
  useShownResult.setState(({ result: previous, baseline }) => ({
    result,
    live,
    upcoming: undefined,
    revision: result.store.revision,
    baseline: previous?.store.tests.length ? toBaseline(previous.store, previous.fileName) : baseline,
  }));
}
