import type { TreeRows } from './rows';

export interface TreeCommand {
  readonly action: 'select' | 'expand' | 'collapse' | 'expand all' | 'activate';
  readonly index: number;
}

/** What a key does in an ARIA tree. `current` is -1 when no row is selected. */
export function commandForKey(
  key: string,
  rows: TreeRows<unknown>,
  current: number,
  pageSize: number,
): TreeCommand | undefined {
  if (rows.count === 0) return undefined;
  const select = (index: number): TreeCommand => ({
    action: 'select',
    index: Math.max(0, Math.min(rows.count - 1, index)),
  });
  const row = rows.at(current);
  switch (key) {
    case 'ArrowDown':
      return select(current + 1);
    case 'ArrowUp':
      return select(current - 1);
    case 'PageDown':
      return select(current + pageSize);
    case 'PageUp':
      return select(current - pageSize);
    case 'Home':
      return select(0);
    case 'End':
      return select(rows.count - 1);
    case 'ArrowRight':
      if (row?.expanded === false) return { action: 'expand', index: current };
      return select(rows.parentIndex(current + 1) === current ? current + 1 : current);
    case 'ArrowLeft':
      if (row?.expanded) return { action: 'collapse', index: current };
      return select(row?.depth ? rows.parentIndex(current) : current);
    case ' ':
      return row?.expanded === undefined
        ? select(current)
        : { action: row.expanded ? 'collapse' : 'expand', index: current };
    case '*':
      return row && { action: 'expand all', index: current };
    case 'Enter':
      return row && { action: 'activate', index: current };
    default:
      return undefined;
  }
}

const TYPE_AHEAD_REACH = 20_000;

/** The next row from `start` on, going round, whose text begins with `typed`; -1 when there is none nearby. */
export function findTyped<Item>(
  typed: string,
  rows: TreeRows<Item>,
  start: number,
  textOf: (item: Item) => string,
): number {
  const prefix = typed.toLowerCase();
  for (let step = 0; step < Math.min(rows.count, TYPE_AHEAD_REACH); step++) {
    const index = (Math.max(0, start) + step) % rows.count;
    const row = rows.at(index);
    if (row && textOf(row.item).slice(0, prefix.length).toLowerCase() === prefix) return index;
  }
  return -1;
}
