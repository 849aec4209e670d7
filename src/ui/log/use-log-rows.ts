import { useDeferredValue, useMemo } from 'react';
import type { ResultStore } from '../../results/store/result-store';
import { useShownResult } from '../outputs/shown-result';
import type { TreeRows } from '../widgets/tree/rows';
import { useLog } from './log-store';
import type { LogItem } from './model/items';
import { RowTable } from './model/row-table';
import { visibleRows } from './model/visible-rows';

interface LogRows {
  readonly rows: TreeRows<LogItem>;
  /** That of the store when they were listed. */
  readonly revision: number;
}

const NO_ROWS: LogRows = { rows: new RowTable(() => false), revision: -1 };

/**
 * The lines of the log. Following a run can replace a whole screen of them at each draw, so React then renders them in
 * the background, a few milliseconds at a time.
 */
export function useLogRows(store: ResultStore): LogRows {
  const live = useShownResult((state) => state.live);
  const revision = useShownResult((state) => state.revision);
  const { expansion, filters, following } = useLog();
  const latest = useMemo(
    () => ({ store, revision, rows: visibleRows(store, expansion, filters) }),
    [store, revision, expansion, filters],
  );
  const deferred = useDeferredValue(live ? latest : null, null);
  if (!live || !following) return latest;
  return deferred?.store === store ? deferred : NO_ROWS;
}
