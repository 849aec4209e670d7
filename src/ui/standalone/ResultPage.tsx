import { type ReactElement, useEffect, useMemo, useState } from 'react';
import type { PageView } from '../../results/html/page-data';
import { countTests, summarize } from '../../results/statistics/totals';
import { isRpa } from '../../results/store/names';
import type { ResultStore } from '../../results/store/result-store';
import { LogTab } from '../log/LogTab';
import { revealRowWithId } from '../log/log-store';
import { formatElapsed } from '../outputs/format';
import { type ResultHost, ResultHostContext } from '../outputs/result-host';
import { ReportTab } from '../report/ReportTab';
import { StatusIcon } from '../widgets/StatusIcon';
import { Tabs } from '../widgets/Tabs';
import { ToastRegion } from '../widgets/ToastRegion';
import styles from './ResultPage.module.css';

const TABS = [
  { id: 'log', title: 'Log', content: <LogTab /> },
  { id: 'report', title: 'Report', content: <ReportTab /> },
] as const;

/** An exported log.html or report.html. Each has both tabs, so either can be passed on alone. */
export function ResultPage({
  store,
  firstView,
}: {
  readonly store: ResultStore;
  readonly firstView: PageView;
}): ReactElement {
  const [view, setView] = useState(firstView);
  const host = useMemo(
    (): ResultHost => ({
      showLog: () => setView('log'),
      linkToRow: (id) => new URL(`#${id}`, location.href).href,
      showsLocalImages: true,
    }),
    [],
  );

  useEffect(() => {
    const followLink = (): void => {
      if (!location.hash.startsWith('#s1')) return;
      revealRowWithId(location.hash.slice(1));
      setView('log');
    };
    followLink();
    addEventListener('hashchange', followLink);
    return () => removeEventListener('hashchange', followLink);
  }, []);

  return (
    <ResultHostContext value={host}>
      <div className={styles.page}>
        <header className={styles.header}>
          <h1>{document.title}</h1>
          <div className={styles.summary}>
            <StatusIcon status={store.status(0) ?? 'FAIL'} size={15} />
            <span>{summarize(countTests(store), isRpa(store))}</span>
            <span className={styles.elapsed}>{formatElapsed(store.elapsed(0))}</span>
          </div>
        </header>
        <main className={styles.main}>
          <Tabs<PageView> label="Results" tabs={TABS} selected={view} onSelect={setView} />
        </main>
      </div>
      <ToastRegion />
    </ResultHostContext>
  );
}
