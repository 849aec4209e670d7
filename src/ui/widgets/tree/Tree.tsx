import { ChevronRight } from 'lucide-react';
import {
  type CSSProperties,
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  type Ref,
  useId,
  useRef,
} from 'react';
import { commandForKey, findTyped, type TreeCommand } from './keyboard';
import { useRowHeight } from './row-height';
import type { RowKey, TreeRows } from './rows';
import styles from './Tree.module.css';
import { VirtualRows } from './VirtualRows';

export interface TreeProps<Item> {
  readonly ref?: Ref<HTMLDivElement>;
  readonly label: string;
  readonly rows: TreeRows<Item>;
  /** Is scrolled into view when it, or `revealCount`, changes. */
  readonly selected: RowKey | undefined;
  readonly revealCount?: number;
  /** Keeps the last row in view. */
  readonly stickToEnd?: boolean;
  /** What follows the chevron, laid out in a flex row. */
  renderItem(item: Item): ReactNode;
  /** Further attributes of the row's element, such as those for dragging. */
  rowAttributes?(item: Item): HTMLAttributes<HTMLDivElement>;
  /** Lets the user jump to a row by typing the start of this text. */
  textOf?(item: Item): string;
  onSelect(item: Item): void;
  onToggle(item: Item, expanded: boolean): void;
  /** The `*` key. */
  onExpandAll?(item: Item): void;
  /** A click or Enter. Without it, Enter opens and closes the row. */
  onActivate?(item: Item, by: 'pointer' | 'keyboard'): void;
  onUserScroll?(atEnd: boolean): void;
}

const TYPE_AHEAD_MILLISECONDS = 700;
/** One element for all rows, so that React skips it while the tree scrolls. */
const CHEVRON = <ChevronRight size={13} aria-hidden />;

/** A virtualised ARIA tree that fills its flex parent. The focus stays on the tree, so rows can come and go. */
export function Tree<Item>(props: TreeProps<Item>): ReactElement {
  const { rows, selected, textOf } = props;
  const id = useId();
  const rowHeight = useRowHeight();
  const typed = useRef({ text: '', at: 0 });
  const selectedIndex = selected === undefined ? -1 : rows.indexOf(selected);

  const perform = ({ action, index }: TreeCommand): void => {
    const row = rows.at(index);
    if (!row) return;
    if (action === 'select') props.onSelect(row.item);
    else if (action === 'activate' && props.onActivate) props.onActivate(row.item, 'keyboard');
    else if (row.expanded === undefined) return;
    else if (action === 'expand all' && props.onExpandAll) props.onExpandAll(row.item);
    else props.onToggle(row.item, action === 'activate' ? !row.expanded : action !== 'collapse');
  };

  const typeAhead = ({ key, timeStamp }: KeyboardEvent): TreeCommand | undefined => {
    if (!textOf || key.length !== 1) return undefined;
    const text = timeStamp - typed.current.at < TYPE_AHEAD_MILLISECONDS ? typed.current.text + key : key;
    typed.current = { text, at: timeStamp };
    return { action: 'select', index: findTyped(text, rows, selectedIndex + (text === key ? 1 : 0), textOf) };
  };

  const onKeyDown = (event: KeyboardEvent<HTMLDivElement>): void => {
    if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey || event.altKey) return;
    const pageSize = Math.max(1, Math.floor(event.currentTarget.clientHeight / rowHeight) - 1);
    const command = commandForKey(event.key, rows, selectedIndex, pageSize) ?? typeAhead(event);
    if (!command) return;
    event.preventDefault();
    perform(command);
  };

  const renderRow = (index: number): ReactElement => {
    const row = rows.at(index);
    if (!row) return <div key={`missing ${index}`} />;
    const { item, expanded } = row;
    const onClick = ({ target, currentTarget, detail }: MouseEvent): void => {
      if (!(target instanceof Element) || !currentTarget.contains(target) || target.closest('a, button, input')) return;
      const onChevron = expanded !== undefined && target.closest(`.${styles.chevron}`) !== null;
      if (!onChevron) props.onSelect(item);
      // A first click on an open row is for looking at it, so only the next one closes it.
      const toggles = detail < 2 && (expanded === false || (expanded && index === selectedIndex));
      if (onChevron || toggles) props.onToggle(item, !expanded);
      if (!onChevron) props.onActivate?.(item, 'pointer');
    };
    return (
      // biome-ignore lint/a11y/useFocusableInteractive lint/a11y/useKeyWithClickEvents: the tree has the focus and the keys.
      <div
        key={row.key}
        {...props.rowAttributes?.(item)}
        id={`${id}${index}`}
        role="treeitem"
        aria-level={row.depth + 1}
        aria-posinset={row.position}
        aria-setsize={row.siblingCount}
        aria-expanded={expanded}
        aria-selected={index === selectedIndex}
        className={styles.row}
        style={{ '--depth': row.depth } as CSSProperties}
        onClick={onClick}
      >
        <span className={styles.chevron}>{expanded !== undefined && CHEVRON}</span>
        {props.renderItem(item)}
      </div>
    );
  };

  return (
    <VirtualRows
      ref={props.ref}
      role="tree"
      aria-label={props.label}
      className={styles.tree}
      style={{ '--row-height': `${rowHeight}px` } as CSSProperties}
      rows={rows}
      rowHeight={rowHeight}
      renderRow={renderRow}
      current={
        selected === undefined ? undefined : { key: selected, index: selectedIndex, id: `${id}${selectedIndex}` }
      }
      revealCount={props.revealCount}
      stickToEnd={props.stickToEnd}
      onUserScroll={props.onUserScroll}
      onKeyDown={onKeyDown}
    />
  );
}
