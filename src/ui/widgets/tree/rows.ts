export type RowKey = string | number;

/** Rows by position. They are asked for one at a time, so a list of millions needs no object for each. */
export interface RowList {
  readonly count: number;
  keyAt(index: number): RowKey;
  /** -1 when no row has the key. */
  indexOf(key: RowKey): number;
}

export interface TreeRow<Item> {
  readonly key: RowKey;
  readonly item: Item;
  /** 0 at the top. */
  readonly depth: number;
  /** `undefined` for a row that cannot have children. */
  readonly expanded: boolean | undefined;
  /** From 1, among its siblings. */
  readonly position: number;
  readonly siblingCount: number;
}

/** The visible rows of a tree, from top to bottom. Make a new one whenever they change. */
export interface TreeRows<Item> extends RowList {
  at(index: number): TreeRow<Item> | undefined;
  /** -1 for a row at the top. */
  parentIndex(index: number): number;
}

export interface TreeShape<Item> {
  key(item: Item): RowKey;
  /** `undefined` for a leaf. */
  isExpanded(item: Item): boolean | undefined;
  /** Asked only of expanded items. */
  children(item: Item): readonly Item[];
}

/** The rows of a tree that is made of objects. */
export function flattenTree<Item>(roots: readonly Item[], shape: TreeShape<Item>): TreeRows<Item> {
  const rows: TreeRow<Item>[] = [];
  const parents: number[] = [];
  const indexes = new Map<RowKey, number>();
  const add = (items: readonly Item[], depth: number, parent: number): void => {
    for (const [offset, item] of items.entries()) {
      const key = shape.key(item);
      const expanded = shape.isExpanded(item);
      indexes.set(key, rows.length);
      parents.push(parent);
      rows.push({ key, item, depth, expanded, position: offset + 1, siblingCount: items.length });
      if (expanded) add(shape.children(item), depth + 1, rows.length - 1);
    }
  };
  add(roots, 0, -1);
  return {
    count: rows.length,
    at: (index) => rows[index],
    keyAt: (index) => rows[index]?.key ?? '',
    indexOf: (key) => indexes.get(key) ?? -1,
    parentIndex: (index) => parents[index] ?? -1,
  };
}
