import { type ResultHost, useResultHost } from '../outputs/result-host';
import { useShownResult } from '../outputs/shown-result';
import { showToast } from '../widgets/toast-store';
import { stepToFailure } from './log-store';
import { locationOf } from './model/structure';

/** Goes to the next or the previous failure in the log, and to its line in the editor. */
export function showFailure(direction: 1 | -1, revealSource: ResultHost['revealSource']): void {
  const store = useShownResult.getState().result?.store;
  const failure = stepToFailure(direction);
  if (failure === undefined) showToast({ message: 'There are no failures to go to.' });
  const location = store && failure !== undefined ? locationOf(store, failure) : undefined;
  if (location) revealSource?.(location.source, location.line);
}

export function useFailureStepper(): (direction: 1 | -1) => void {
  const { revealSource } = useResultHost();
  return (direction) => showFailure(direction, revealSource);
}
