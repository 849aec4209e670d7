import { ListTree } from 'lucide-react';
import { type KeyboardEvent, type ReactElement, useDeferredValue, useEffect, useMemo, useRef } from 'react';
import { Group, Panel } from 'react-resizable-panels';
import { DetailsPane } from '../details/DetailsPane';
import { ResultNotices } from '../outputs/ResultNotices';
import { useResultHost } from '../outputs/result-host';
import { type ShownResult, useShownResult } from '../outputs/shown-result';
import { EmptyState } from '../widgets/EmptyState';
import { PaneSeparator } from '../widgets/PaneSeparator';
import { useWidth } from '../widgets/use-width';
import styles from './LogTab.module.css';
import { LogToolbar } from './LogToolbar';
import { LogTree } from './LogTree';
import { useLog } from './log-store';
import { stepToHit, useSearch } from './search/search-store';
import { useMatchMarks } from './search/use-match-marks';
import { useFailureStepper } from './use-failure-stepper';

export function LogTab(): ReactElement {
  const result = useShownResult(({ result, live }) =>
    live || result?.store.size || result?.store.errors.length ? result : undefined,
  );
  const { emptyActions } = useResultHost();
  if (result) return <Log result={result} />;
  return (
    <EmptyState icon={ListTree} title="No log yet" actions={emptyActions}>
      Run the project to see each test and keyword here, or drop in an output.xml from any Robot Framework run.
    </EmptyState>
  );
}

/** From this width on, the details go beside the tree instead of below it. */
const WIDE_PIXELS = 900;

function Log({ result }: { readonly result: ShownResult }): ReactElement {
  const rootRef = useRef<HTMLDivElement>(null);
  const searchRef = useRef<HTMLInputElement>(null);
  const treeRef = useRef<HTMLDivElement>(null);
  const { store } = result;
  const item = useLog((state) => (state.detailsOpen ? state.selected : undefined));
  // The tree answers a key or a click first, and the details follow.
  const detailed = useDeferredValue(useMemo(() => (item === undefined ? undefined : { store, item }), [store, item]));
  const isWide = useWidth(rootRef) >= WIDE_PIXELS;
  const stepToFailure = useFailureStepper();
  useMatchMarks(
    rootRef,
    useSearch((state) => state.findings !== undefined),
  );

  const wantsFocus = useLog((state) => state.wantsFocus);
  useEffect(() => {
    if (!wantsFocus) return;
    (wantsFocus === 'search' ? searchRef : treeRef).current?.focus();
    useLog.setState({ wantsFocus: undefined });
  }, [wantsFocus]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const direction = event.shiftKey ? -1 : 1;
    const wantsSearch =
      event.key === 'f' ? event.ctrlKey || event.metaKey : event.key === '/' && event.target === treeRef.current;
    if (wantsSearch) searchRef.current?.select();
    else if (event.key === 'F3') stepToHit(direction);
    else if (event.key === 'F8') stepToFailure(direction);
    else return;
    event.preventDefault();
  };

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the shortcuts of the controls inside it.
    <div ref={rootRef} className={styles.log} onKeyDown={onKeyDown}>
      <LogToolbar searchRef={searchRef} />
      <ResultNotices result={result} />
      <Group className={styles.split} orientation={isWide ? 'horizontal' : 'vertical'}>
        <Panel id="log-tree" minSize={80} className={styles.panel}>
          <LogTree ref={treeRef} store={store} />
        </Panel>
        {detailed && (
          <>
            <PaneSeparator label="Resize the details" />
            <Panel id="log-details" defaultSize="40%" minSize={80} className={styles.panel}>
              <DetailsPane {...detailed} />
            </Panel>
          </>
        )}
      </Group>
    </div>
  );
}
