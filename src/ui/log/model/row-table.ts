import { copyInto } from '../../../results/store/columns';
import type { Row } from '../../../results/store/result-store';
import type { RowKey, TreeRow, TreeRows } from '../../widgets/tree/rows';
import { keyOf, type LogItem } from './items';
import { countBelow } from './structure';

const FIRST_CAPACITY = 256;
const CLOSED = -1;

/** The visible lines of the log, in typed arrays because there can be millions. */
export class RowTable implements TreeRows<LogItem> {
  count = 0;
  /** Ascending. A line that is not a row of the store repeats the value before it. */
  private rows = new Int32Array(FIRST_CAPACITY);
  private parents = new Int32Array(FIRST_CAPACITY);
  private positions = new Int32Array(FIRST_CAPACITY);
  /** `CLOSED` for a line that is not open. */
  private childCounts = new Int32Array(FIRST_CAPACITY);
  private rootCount = 0;
  private readonly additions = new Map<number, LogItem>();
  private readonly additionIndexes = new Map<RowKey, number>();

  constructor(private readonly hasChildren: (row: Row) => boolean) {}

  /** Adds the next line under the line at `parent`, or at the top for -1, and returns its index. */
  append(item: LogItem, parent: number, open: boolean): number {
    if (this.count === this.rows.length) this.grow();
    const index = this.count++;
    if (typeof item === 'number') this.rows[index] = item;
    else {
      this.rows[index] = this.rows[index - 1] ?? -1;
      this.additions.set(index, item);
      this.additionIndexes.set(keyOf(item), index);
    }
    this.parents[index] = parent;
    this.childCounts[index] = open ? 0 : CLOSED;
    const position = parent < 0 ? ++this.rootCount : (this.childCounts[parent] ?? 0) + 1;
    if (parent >= 0) this.childCounts[parent] = position;
    this.positions[index] = position;
    return index;
  }

  at(index: number): TreeRow<LogItem> | undefined {
    if (index < 0 || index >= this.count) return undefined;
    const item = this.itemAt(index);
    const parent = this.parentIndex(index);
    let depth = 0;
    for (let above = parent; above >= 0; above = this.parentIndex(above)) depth++;
    const isLeaf = typeof item === 'number' ? !this.hasChildren(item) : item.kind === 'error';
    return {
      key: keyOf(item),
      item,
      depth,
      expanded: isLeaf ? undefined : this.childCounts[index] !== CLOSED,
      position: this.positions[index] ?? 1,
      siblingCount: parent < 0 ? this.rootCount : (this.childCounts[parent] ?? 1),
    };
  }

  keyAt(index: number): RowKey {
    return keyOf(this.itemAt(index));
  }

  indexOf(key: RowKey): number {
    if (typeof key === 'string') return this.additionIndexes.get(key) ?? -1;
    const index = countBelow(this.rows.subarray(0, this.count), key);
    return index < this.count && this.rows[index] === key ? index : -1;
  }

  parentIndex(index: number): number {
    return index < this.count ? (this.parents[index] ?? -1) : -1;
  }

  private itemAt(index: number): LogItem {
    return this.additions.get(index) ?? this.rows[index] ?? 0;
  }

  private grow(): void {
    const larger = (column: Int32Array<ArrayBuffer>): typeof column => copyInto(new Int32Array(this.count * 2), column);
    this.rows = larger(this.rows);
    this.parents = larger(this.parents);
    this.positions = larger(this.positions);
    this.childCounts = larger(this.childCounts);
  }
}
