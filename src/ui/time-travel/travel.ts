import type { ResultStore, Row } from '../../results/store/result-store';
import type { Command } from '../commands/command';
import { revealSource } from '../editor/reveal-source';
import { useLayout } from '../layout/layout-store';
import { revealRow, setDetailsOpen, useLog } from '../log/log-store';
import { rowOf } from '../log/model/items';
import { locationOf } from '../log/model/structure';
import { type ShownResult, useShownResult } from '../outputs/shown-result';
import { recordingOf } from './recordings';
import { nearestStep } from './steps';

/** The store of a result that can be travelled through. */
export function recordedStore({ result }: { readonly result: ShownResult | undefined }): ResultStore | undefined {
  return result && result.store.size > 0 && recordingOf(result.store) ? result.store : undefined;
}

/** Selects the step at or near the row, and has the editor follow. */
export function travelTo(row: Row, direction: 1 | -1): void {
  const store = recordedStore(useShownResult.getState());
  const step = store && (nearestStep(store, row, direction) ?? nearestStep(store, row, direction === 1 ? -1 : 1));
  if (!store || step === undefined) return;
  useLayout.setState({ resultTab: 'log' });
  setDetailsOpen(true);
  revealRow(step);
  const location = locationOf(store, step);
  if (location) revealSource(location.source, location.line);
}

function step(title: string, direction: 1 | -1): Command {
  return {
    title,
    shortcut: { code: 'F7', shift: direction === -1 },
    isAvailable: () => recordedStore(useShownResult.getState()) !== undefined,
    perform(): void {
      const end = direction === 1 ? -1 : (useShownResult.getState().result?.store.size ?? 0);
      travelTo((rowOf(useLog.getState().selected) ?? end) + direction, direction);
    },
  };
}

export const TRAVEL_COMMANDS = {
  stepBackwards: step('Step backwards', -1),
  stepForwards: step('Step forwards', 1),
};
