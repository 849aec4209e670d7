import { type Move, RowGeometry } from './geometry';
import type { RowKey, RowList } from './rows';

/** Safely below the tallest element that browsers lay out, also when zoomed or on a dense screen. */
const MAX_SCROLL_HEIGHT = 6_000_000;
const OVERSCAN_ROWS = 12;

export interface RowRange {
  readonly first: number;
  readonly end: number;
}

/** The rows to draw. Those that follow a growing list are its last so many, which stays true as it grows. */
export type WantedRows = RowRange | { readonly last: number };

export function rangeOf(wanted: WantedRows, count: number): RowRange {
  if ('last' in wanted) return { first: Math.max(0, count - wanted.last), end: count };
  return { first: Math.min(wanted.first, count), end: Math.min(wanted.end, count) };
}

/** The element that scrolls holds one that gives it its height, which holds the one with the drawn rows. */
export interface ScrollElements {
  readonly viewport: HTMLElement;
  readonly spacer: HTMLElement;
  readonly drawn: HTMLElement;
}

export interface ScrollContent {
  readonly rows: RowList;
  readonly rowHeight: number;
  /** The rows that are in the page now. */
  readonly drawn: RowRange;
  readonly stickToEnd: boolean;
}

/**
 * Decides which rows to draw and where. The position is kept as a row and an offset into it, so that what is on screen
 * stays put when rows come, go or turn out taller. Past the browser's height limit the scroll bar is scaled.
 */
export class RowScroller {
  private rows: RowList | undefined;
  private geometry = new RowGeometry(0, 1);
  private anchor = { index: 0, offset: 0 };
  private offset = 0;
  private maxOffset = 0;
  private scale = 1;
  private knownScrollTop = 0;
  private hidden = false;
  /** Holds `stickToEnd` off for the moment that the owner takes to hear of it. */
  private scrolledAway = false;
  private wanted: { readonly key: RowKey; readonly move: Move; shownIn?: RowList } | undefined;

  constructor(
    private readonly elements: ScrollElements,
    private readonly onUserScroll: (atEnd: boolean) => void,
  ) {}

  /** Keeps a row in view until the user scrolls or the rows change. */
  reveal(key: RowKey, move: Move): void {
    this.wanted = { key, move };
  }

  /** With a scaled scroll bar, a wheel would leap over rows. Returns whether it moved the rows itself. */
  turnWheel(pixels: number): boolean {
    if (this.scale === 1) return false;
    this.userMovedTo(this.offset + pixels);
    return true;
  }

  /** Measures and places the drawn rows, and returns the rows that should be drawn. */
  layOut(content: ScrollContent): WantedRows {
    const { viewport, spacer, drawn } = this.elements;
    const viewHeight = viewport.clientHeight;
    const wasHidden = this.hidden;
    this.hidden = viewHeight === 0;
    if (this.hidden) return content.drawn;
    if (!wasHidden && viewport.scrollTop !== this.knownScrollTop) this.followScrollBar();
    if (!content.stickToEnd) this.scrolledAway = false;
    this.adopt(content);
    for (const [position, row] of [...drawn.children].entries()) {
      this.geometry.measure(content.drawn.first + position, row.getBoundingClientRect().height);
    }

    const height = this.geometry.top(this.geometry.count);
    this.maxOffset = Math.max(0, height - viewHeight);
    this.scale = height > MAX_SCROLL_HEIGHT ? this.maxOffset / (MAX_SCROLL_HEIGHT - viewHeight) : 1;
    this.moveTo(this.wantedOffset(content, viewHeight));

    spacer.style.height = `${Math.min(height, MAX_SCROLL_HEIGHT)}px`;
    if (Math.abs(viewport.scrollTop - this.offset / this.scale) >= 1) viewport.scrollTop = this.offset / this.scale;
    this.knownScrollTop = viewport.scrollTop;
    const shift = this.scale === 1 ? 0 : this.knownScrollTop - this.offset;
    drawn.style.top = `${Math.round(this.geometry.top(content.drawn.first) + shift)}px`;
    if (content.stickToEnd && !this.scrolledAway) return { last: Math.ceil(viewHeight / content.rowHeight) };
    // Counting the rows that would fit below the last lets those that are added there be drawn in one go.
    const vacant = Math.ceil(Math.max(0, viewHeight - height) / content.rowHeight);
    return {
      first: Math.max(0, this.anchor.index - OVERSCAN_ROWS),
      end: this.geometry.indexAt(this.offset + viewHeight) + 1 + vacant + OVERSCAN_ROWS,
    };
  }

  private adopt({ rows, rowHeight }: ScrollContent): void {
    if (rows === this.rows && rowHeight === this.geometry.rowHeight) return;
    const moved = this.rows?.count ? rows.indexOf(this.rows.keyAt(this.anchor.index)) : -1;
    if (moved >= 0) this.anchor = { ...this.anchor, index: moved };
    this.rows = rows;
    this.geometry = new RowGeometry(rows.count, rowHeight);
  }

  private wantedOffset({ rows, stickToEnd }: ScrollContent, viewHeight: number): number {
    if (stickToEnd && !this.scrolledAway) return this.maxOffset;
    const offset = this.geometry.top(this.anchor.index) + this.anchor.offset;
    if (this.wanted?.shownIn && this.wanted.shownIn !== rows) this.wanted = undefined;
    if (!this.wanted) return offset;
    this.wanted.shownIn = rows;
    const index = rows.indexOf(this.wanted.key);
    return index < 0 ? offset : this.geometry.offsetShowing(index, offset, viewHeight, this.wanted.move);
  }

  private followScrollBar(): void {
    const { scrollTop, scrollHeight, clientHeight } = this.elements.viewport;
    const atEnd = scrollTop >= scrollHeight - clientHeight - 1;
    // A viewport that grows pulls the position back by itself, which is not the user's doing.
    if (atEnd && scrollTop < this.knownScrollTop) return;
    this.userMovedTo(atEnd ? this.maxOffset : scrollTop * this.scale);
  }

  private userMovedTo(offset: number): void {
    this.wanted = undefined;
    this.moveTo(offset);
    this.scrolledAway = this.offset < this.maxOffset;
    this.onUserScroll(!this.scrolledAway);
  }

  private moveTo(offset: number): void {
    this.offset = Math.max(0, Math.min(this.maxOffset, offset));
    const index = this.geometry.indexAt(this.offset);
    this.anchor = { index, offset: this.offset - this.geometry.top(index) };
  }
}
