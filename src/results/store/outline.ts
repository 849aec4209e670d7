import type { EventListener } from '../events';
import type { ResultStore } from './result-store';

/** A listener that fills `store` with only what statistics need: suites, their fixtures, tests and errors. */
export function outlineInto(store: ResultStore): EventListener {
  let inSuite = true;
  let skippedDepth = 0;
  return (event) => {
    if (event.kind === 'start') {
      if (!inSuite) skippedDepth++;
      else {
        store.add(event);
        inSuite = event.node.type === 'SUITE';
      }
    } else if (event.kind === 'end') {
      if (skippedDepth > 0) skippedDepth--;
      else {
        store.add(event);
        inSuite = true;
      }
    } else if (event.kind === 'error') store.add(event);
  };
}
