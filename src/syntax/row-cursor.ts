import type { Row } from './tokens';

/** Hands out rows one at a time to the functions that build nested blocks from them. */
export class RowCursor {
  private readonly rows: readonly Row[];
  private index = 0;

  constructor(rows: readonly Row[]) {
    this.rows = rows;
  }

  next(): Row | undefined {
    return this.rows[this.index++];
  }

  nextIf(accepts: (row: Row) => boolean): Row | undefined {
    const row = this.rows[this.index];
    return row && accepts(row) ? this.next() : undefined;
  }
}
