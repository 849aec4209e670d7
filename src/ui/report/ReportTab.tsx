import { ChartNoAxesColumn } from 'lucide-react';
import { type ReactElement, useLayoutEffect, useMemo, useRef } from 'react';
import { testOutcomes } from '../outputs/baseline';
import { ResultNotices } from '../outputs/ResultNotices';
import { useResultHost } from '../outputs/result-host';
import { type ShownResult, useShownResult } from '../outputs/shown-result';
import { EmptyState } from '../widgets/EmptyState';
import { Changes } from './Changes';
import { Failures } from './Failures';
import styles from './Report.module.css';
import { useReport } from './report-store';
import { SlowestKeywords } from './SlowestKeywords';
import { Statistics } from './Statistics';
import { Summary } from './Summary';
import { TestTable } from './TestTable';
import { Timeline } from './Timeline';

export function ReportTab(): ReactElement {
  const result = useShownResult((state) => state.result);
  const hasRows = useShownResult((state) => Boolean(state.result?.store.size));
  const { emptyActions } = useResultHost();
  if (result && hasRows) return <Report result={result} />;
  return (
    <EmptyState icon={ChartNoAxesColumn} title="No report yet" actions={emptyActions}>
      Run the project, or open an output, to see its statistics, failures and timings.
    </EmptyState>
  );
}

function Report({ result }: { readonly result: ShownResult }): ReactElement {
  const { store } = result;
  const live = useShownResult((state) => state.live);
  const revision = useShownResult((state) => state.revision);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the store changes in place, and `revision` says when.
  const tests = useMemo(() => testOutcomes(store), [store, revision]);
  const scrollerRef = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    scrollerRef.current?.scrollTo({ top: useReport.getState().scrollTop });
  }, []);
  return (
    <>
      <ResultNotices result={result} />
      <div
        ref={scrollerRef}
        className={styles.scroller}
        onScroll={({ currentTarget: { scrollTop } }) => useReport.setState({ scrollTop })}
      >
        <div className={styles.report}>
          <Summary result={result} />
          <Failures store={store} tests={tests} />
          {!live && <Changes store={store} tests={tests} />}
          <TestTable store={store} tests={tests} />
          {!live && (
            <>
              <Statistics result={result} />
              <Timeline store={store} />
              <SlowestKeywords store={store} />
            </>
          )}
        </div>
      </div>
    </>
  );
}
