import { useShownResult } from '../outputs/shown-result';
import { useRun } from './run-store';

/** False for the moment that the previous result stays on show, so that a quick run takes one draw and does not flicker. */
export function useLooksRunning(): boolean {
  const isActive = useRun(({ active }) => active !== undefined);
  const showsPrevious = useShownResult(({ result, upcoming }) => result !== undefined && upcoming !== undefined);
  return isActive && !showsPrevious;
}
