import type { ResultStore, Row } from '../../results/store/result-store';
import { expandToDepth, focusLog, goToRow, setFilters } from '../log/log-store';
import { failureOrigins } from '../log/model/failures';
import { type LogFilters, NO_FILTERS } from '../log/model/filters';
import { locationOf } from '../log/model/structure';
import { useResultHost } from '../outputs/result-host';

interface LogLinks {
  showRow(row: Row): void;
  /** A failed test opens at its failure. */
  showTest(test: Row): void;
  showFiltered(filters: Partial<LogFilters>): void;
}

/** The ways from the report into the log. */
export function useLogLinks(store: ResultStore): LogLinks {
  const { showLog, revealSource } = useResultHost();
  const showRow = (row: Row): void => {
    goToRow(row);
    const location = locationOf(store, row);
    if (location) revealSource?.(location.source, location.line);
    showLog();
  };
  return {
    showRow,
    showTest: (test) => showRow(failureOrigins(store, test)[0] ?? test),
    showFiltered: (filters) => {
      setFilters({ ...NO_FILTERS, ...filters });
      expandToDepth(0);
      focusLog();
      showLog();
    },
  };
}
