import { ArrowDown, ListFilter } from 'lucide-react';
import type { ReactElement, Ref } from 'react';
import type { ResultStore } from '../../results/store/result-store';
import { useResultHost } from '../outputs/result-host';
import { useShownResult } from '../outputs/shown-result';
import { Button } from '../widgets/Button';
import { EmptyState } from '../widgets/EmptyState';
import { Tree } from '../widgets/tree/Tree';
import { LogRow } from './LogRow';
import styles from './LogTree.module.css';
import { expandAllIn, selectItem, setDetailsOpen, setFilters, setFollowing, toggleItem, useLog } from './log-store';
import { NO_FILTERS } from './model/filters';
import { keyOf, type LogItem, locationOfItem, revisionOfItem } from './model/items';
import { matchIn, useSearch } from './search/search-store';
import { useLogRows } from './use-log-rows';

interface LogTreeProps {
  readonly ref: Ref<HTMLDivElement>;
  readonly store: ResultStore;
}

export function LogTree({ ref, store }: LogTreeProps): ReactElement {
  const { revealSource } = useResultHost();
  const live = useShownResult((state) => state.live);
  const { selected, revealCount, following, openedCount } = useLog();
  const findings = useSearch((state) => state.findings);
  const { rows, revision } = useLogRows(store);

  const showSource = (item: LogItem, focus: boolean): void => {
    const location = locationOfItem(store, item);
    if (location) revealSource?.(location.source, location.line, { focus });
  };

  if (rows.count === 0 && store.size > 0 && !live) {
    const clear = <Button onPress={() => setFilters(NO_FILTERS)}>Clear filters</Button>;
    return <EmptyState icon={ListFilter} title="Nothing matches the filters" actions={clear} />;
  }
  return (
    <>
      <Tree
        key={openedCount}
        ref={ref}
        label="Log"
        rows={rows}
        selected={selected === undefined ? undefined : keyOf(selected)}
        revealCount={revealCount}
        stickToEnd={live && following}
        renderItem={(item) => (
          <LogRow
            store={store}
            revision={revisionOfItem(store, item, { live, revision })}
            item={item}
            match={matchIn(findings, item)}
          />
        )}
        onSelect={(item) => {
          selectItem(item);
          showSource(item, false);
        }}
        onToggle={toggleItem}
        onExpandAll={expandAllIn}
        onActivate={(item, by) => {
          if (by === 'pointer') return;
          setDetailsOpen(true);
          showSource(item, true);
        }}
        onUserScroll={live ? setFollowing : undefined}
      />
      {live && !following && (
        <div className={styles.follow}>
          <Button icon={ArrowDown} onPress={() => setFollowing(true)}>
            Follow
          </Button>
        </div>
      )}
    </>
  );
}
