const FIRST_CAPACITY = 256;

/** The store's table: one entry in each array for every row, 33 bytes a row in all. */
export class Columns {
  size = 0;
  /** Index into the store's nodes, or `NO_NODE` for a message. */
  node = new Int32Array(FIRST_CAPACITY);
  parent = new Int32Array(FIRST_CAPACITY);
  /** The first row after the subtree; 0 while the row is open. */
  end = new Int32Array(FIRST_CAPACITY);
  /** Index into the store's texts. */
  text = new Int32Array(FIRST_CAPACITY);
  /** A node's status, or a message's level and HTML flag. */
  state = new Uint8Array(FIRST_CAPACITY);
  /** `NaN` when unknown. */
  time = new Float64Array(FIRST_CAPACITY);
  elapsed = new Float64Array(FIRST_CAPACITY);

  append(node: number, parent: number, time: number | undefined): number {
    if (this.size === this.node.length) this.grow(Math.max(this.size * 2, FIRST_CAPACITY));
    const row = this.size++;
    this.node[row] = node;
    this.parent[row] = parent;
    this.time[row] = time ?? Number.NaN;
    return row;
  }

  private grow(capacity: number): void {
    this.node = copyInto(new Int32Array(capacity), this.node);
    this.parent = copyInto(new Int32Array(capacity), this.parent);
    this.end = copyInto(new Int32Array(capacity), this.end);
    this.text = copyInto(new Int32Array(capacity), this.text);
    this.state = copyInto(new Uint8Array(capacity), this.state);
    this.time = copyInto(new Float64Array(capacity), this.time);
    this.elapsed = copyInto(new Float64Array(capacity), this.elapsed);
  }
}

export function copyInto<Numbers extends Int32Array | Uint8Array | Float64Array>(
  larger: Numbers,
  numbers: Numbers,
): Numbers {
  larger.set(numbers);
  return larger;
}
