export type Move = 'step' | 'jump';

const ROWS_AFTER_JUMP = 2;

/** Where rows lie. Every row is taken to have the usual height until it has been drawn and found taller. */
export class RowGeometry {
  private readonly extraHeights = new Map<number, number>();

  constructor(
    readonly count: number,
    readonly rowHeight: number,
  ) {}

  measure(index: number, height: number): void {
    const extra = height - this.rowHeight;
    if (extra > 0.5) this.extraHeights.set(index, extra);
    else this.extraHeights.delete(index);
  }

  /** `top(count)` is the height of all rows. */
  top(index: number): number {
    let top = index * this.rowHeight;
    for (const [tall, extra] of this.extraHeights) if (tall < index) top += extra;
    return top;
  }

  /** The row that covers `offset`, or the nearest one. */
  indexAt(offset: number): number {
    let low = 0;
    let high = Math.min(this.count - 1, Math.floor(offset / this.rowHeight));
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.top(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /**
   * The offset that brings a row into view. A step to a row at the edge moves as little as it can, while a jump centres
   * the row unless what follows it is in view too.
   */
  offsetShowing(index: number, offset: number, viewHeight: number, move: Move): number {
    const top = this.top(index);
    const bottom = Math.min(this.top(index + 1), top + viewHeight);
    const slack = (move === 'step' ? 2 : 0) * this.rowHeight;
    const reach = move === 'step' ? top - slack : this.top(index + 1 + ROWS_AFTER_JUMP);
    if (bottom < offset - slack || reach > offset + viewHeight) return top - (viewHeight - (bottom - top)) / 2;
    return Math.min(top, Math.max(offset, bottom - viewHeight));
  }
}
