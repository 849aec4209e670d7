import { expect, it } from 'vitest';
import { MAX_DEPTH } from '../../../results/nesting';
import { ResultStore } from '../../../results/store/result-store';
import { spanOf } from '../../report/timeline-bars';
import { keyword, loop, suite, test } from '../fixtures/results';
import { rowAsText } from './as-text';
import { expandedTo, withPathOpen } from './expansion';
import { failureOrigins } from './failures';
import { createPathFilter, NO_FILTERS } from './filters';
import { rowId, rowWithId } from './row-ids';
import { visibleRows } from './visible-rows';

it('copes with a result that nests as deep as one may', () => {
  const store = new ResultStore();
  const repeat = loop(1, () => []);
  const steps = [keyword('Again'), repeat, repeat.children[0]];
  const drafts = [suite('S', []), test('T'), ...Array.from({ length: MAX_DEPTH - 2 }, (_, index) => steps[index % 3])];
  for (const { node } of drafts) store.add({ kind: 'start', node, time: undefined });
  store.closeOpenRows('Too deep.');
  const deepest = MAX_DEPTH - 1;
  const filters = { ...NO_FILTERS, failuresOnly: true };

  expect(failureOrigins(store)).toEqual([deepest]);
  expect(createPathFilter(store, filters)(deepest)).toBe(true);
  expect(visibleRows(store, withPathOpen(expandedTo(0), store, deepest), filters).at(deepest).depth).toBe(deepest);
  expect(rowWithId(store, rowId(store, deepest))).toBe(deepest);
  expect(rowAsText(store, 2).split('\n')).toHaveLength(MAX_DEPTH - 1);
  expect(spanOf(store, 0)).toBeUndefined();
});
