// biome-ignore-all lint/a11y/useSemanticElements: the rows are virtualised, which the elements of a table do not allow.
// biome-ignore-all lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents: the row group has the focus and the keys.
import { ArrowDown, ArrowUp } from 'lucide-react';
import {
  type CSSProperties,
  type HTMLAttributes,
  type KeyboardEvent,
  type ReactElement,
  type ReactNode,
  useId,
  useMemo,
  useState,
} from 'react';
import { useRowHeight } from '../widgets/tree/row-height';
import type { RowList } from '../widgets/tree/rows';
import { VirtualRows } from '../widgets/tree/VirtualRows';
import styles from './DataTable.module.css';
import { type Sorting, setSorting, useReport } from './report-store';

export interface Column<Item> {
  readonly title: string;
  /** The pixels that it always has, more in presenter mode. */
  readonly width?: number;
  /** Its part of the room that is left. */
  readonly share?: number;
  /** Aligned to the right, and sorted from the largest first. */
  readonly numeric?: boolean;
  /** How wide the report must be for it to be shown. */
  readonly needs?: 'small' | 'medium' | 'wide';
  sortKey(item: Item): string | number;
  render(item: Item): ReactNode;
}

interface DataTableProps<Item> {
  readonly label: string;
  readonly columns: readonly Column<Item>[];
  readonly items: readonly Item[];
  /** Until the user chooses; without it, items keep their order. */
  readonly sorting?: Sorting;
  onOpen(item: Item): void;
}

/** The half row shows that there is more. */
const MAX_ROWS_SHOWN = 12.5;
const COLLATOR = new Intl.Collator('en', { numeric: true });

/** A sortable table of any length. A click on a row, or Enter, opens it. */
export function DataTable<Item>({
  label,
  columns,
  items,
  sorting: preset,
  onOpen,
}: DataTableProps<Item>): ReactElement {
  const id = useId();
  const rowHeight = useRowHeight() + 2;
  const [current, setCurrent] = useState<number>();
  const sorting = useReport((state) => state.sortings[label]) ?? preset;
  const sorted = useMemo(() => sortItems(items, columns, sorting), [items, columns, sorting]);
  const rows = useMemo((): RowList => ({ count: sorted.length, keyAt: (index) => index, indexOf: Number }), [sorted]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const at = current ?? -1;
    const moves: Record<string, number> = {
      ArrowDown: at + 1,
      ArrowUp: at - 1,
      PageDown: at + 10,
      PageUp: at - 10,
      Home: 0,
      End: rows.count,
    };
    const [target, item] = [moves[event.key], sorted[at]];
    if (target !== undefined) setCurrent(Math.max(0, Math.min(rows.count - 1, target)));
    else if (event.key === 'Enter' && event.target === event.currentTarget && item !== undefined) onOpen(item);
    else return;
    event.preventDefault();
  };

  const renderRow = (index: number): ReactElement => {
    const item = sorted[index];
    return (
      <div
        key={index}
        id={`${id}${index}`}
        role="row"
        aria-rowindex={index + 2}
        className={styles.row}
        data-current={index === current}
        onClick={({ target }) => item !== undefined && !(target instanceof HTMLAnchorElement) && onOpen(item)}
      >
        {columns.map((column) => (
          <Cell key={column.title} role="gridcell" column={column}>
            {item !== undefined && column.render(item)}
          </Cell>
        ))}
      </div>
    );
  };

  return (
    <div
      role="grid"
      aria-label={label}
      aria-rowcount={rows.count + 1}
      className={styles.table}
      data-scrolls={rows.count > MAX_ROWS_SHOWN}
      style={{ '--row-height': `${rowHeight}px` } as CSSProperties}
    >
      <div role="row" aria-rowindex={1} className={styles.head}>
        {columns.map((column) => (
          <HeaderCell key={column.title} column={column} sorting={sorting} onSort={(next) => setSorting(label, next)} />
        ))}
      </div>
      <VirtualRows
        role="rowgroup"
        className={styles.body}
        style={{ height: Math.min(rows.count, MAX_ROWS_SHOWN) * rowHeight }}
        rows={rows}
        rowHeight={rowHeight}
        renderRow={renderRow}
        current={current === undefined ? undefined : { key: current, index: current, id: `${id}${current}` }}
        onKeyDown={onKeyDown}
      />
    </div>
  );
}

interface CellProps<Item> extends HTMLAttributes<HTMLDivElement> {
  readonly column: Column<Item>;
}

function Cell<Item>({ column: { width = 0, share = 0, numeric, needs }, ...rest }: CellProps<Item>): ReactElement {
  const flex = `${share} 0 calc(${width}px * var(--scale))`;
  return <div {...rest} className={styles.cell} style={{ flex }} data-numeric={numeric} data-needs={needs} />;
}

interface HeaderCellProps<Item> {
  readonly column: Column<Item>;
  readonly sorting: Sorting | undefined;
  onSort(sorting: Sorting): void;
}

function HeaderCell<Item>({ column, sorting, onSort }: HeaderCellProps<Item>): ReactElement {
  const descending = sorting?.column === column.title ? sorting.descending : undefined;
  const [Arrow, order] = descending ? ([ArrowDown, 'descending'] as const) : ([ArrowUp, 'ascending'] as const);
  const isSorted = descending !== undefined;
  const sort = (): void =>
    onSort({ column: column.title, descending: isSorted ? !descending : column.numeric === true });
  return (
    <Cell role="columnheader" column={column} aria-sort={isSorted ? order : undefined}>
      <button type="button" onClick={sort}>
        {column.title}
        {isSorted && <Arrow size={11} aria-hidden />}
      </button>
    </Cell>
  );
}

function sortItems<Item>(
  items: readonly Item[],
  columns: readonly Column<Item>[],
  sorting: Sorting | undefined,
): readonly Item[] {
  const column = columns.find(({ title }) => title === sorting?.column);
  if (!column) return items;
  const sign = sorting?.descending ? -1 : 1;
  return items
    .map((item) => ({ item, key: column.sortKey(item) }))
    .sort(
      ({ key: first }, { key: second }) =>
        sign * (typeof first === 'number' ? first - Number(second) : COLLATOR.compare(first, String(second))),
    )
    .map(({ item }) => item);
}
