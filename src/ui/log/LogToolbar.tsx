import { ChevronsUpDown, CircleArrowDown, ListFilter, PanelBottom } from 'lucide-react';
import { type ReactElement, type Ref, useState } from 'react';
import { plural } from '../../text/wording';
import { formatCount } from '../outputs/format';
import { Button, IconButton } from '../widgets/Button';
import { Menu } from '../widgets/Menu';
import { Notice } from '../widgets/Notice';
import { FilterBar } from './FilterBar';
import styles from './LogToolbar.module.css';
import { expandToDepth, setDetailsOpen, setFilters, useLog } from './log-store';
import { isFiltering, NO_FILTERS } from './model/filters';
import { SearchBox } from './search/SearchBox';
import { useSearch } from './search/search-store';
import { useFailureStepper } from './use-failure-stepper';

const DEPTHS = [
  ['Collapse all', -1],
  ['Expand to tests', 0],
  ['Expand to keywords', 1],
  ['Expand 2 levels of keywords', 2],
  ['Expand 3 levels of keywords', 3],
  ['Expand all', Number.POSITIVE_INFINITY],
] as const;

interface LogToolbarProps {
  readonly searchRef: Ref<HTMLInputElement>;
}

export function LogToolbar({ searchRef }: LogToolbarProps): ReactElement {
  const filters = useLog((state) => state.filters);
  const detailsOpen = useLog((state) => state.detailsOpen);
  const problem = useSearch((state) => state.problem);
  const hidden = useSearch((state) => state.hits?.hidden ?? 0);
  const stepToFailure = useFailureStepper();
  const barIsInUse = isFiltering({ ...filters, failuresOnly: false });
  const [barIsOpen, setBarIsOpen] = useState(barIsInUse);
  return (
    <>
      <div className={styles.toolbar}>
        <SearchBox ref={searchRef} />
        <div className={styles.buttons}>
          <Button
            variant="quiet"
            aria-pressed={filters.failuresOnly}
            onPress={() => setFilters({ failuresOnly: !filters.failuresOnly })}
          >
            Failures only
          </Button>
          <IconButton icon={CircleArrowDown} label="Next failure" shortcut="F8" onPress={() => stepToFailure(1)} />
          <span className={styles.filters} data-in-use={barIsInUse}>
            <IconButton
              icon={ListFilter}
              label="Filters"
              aria-expanded={barIsOpen}
              onPress={() => setBarIsOpen(!barIsOpen)}
            />
          </span>
          <Menu entries={DEPTHS.map(([label, depth]) => ({ label, onSelect: () => expandToDepth(depth) }))}>
            <IconButton icon={ChevronsUpDown} label="Expand or collapse" />
          </Menu>
          <IconButton
            icon={PanelBottom}
            label="Details"
            aria-pressed={detailsOpen}
            onPress={() => setDetailsOpen(!detailsOpen)}
          />
        </div>
      </div>
      {barIsOpen && <FilterBar />}
      {problem !== undefined && <Notice tone="error">{problem}</Notice>}
      {hidden > 0 && (
        <Notice
          actions={
            <Button variant="quiet" onPress={() => setFilters(NO_FILTERS)}>
              Show all
            </Button>
          }
        >
          The filters hide {formatCount(hidden)} matching row{plural(hidden)}.
        </Notice>
      )}
    </>
  );
}
