import type { ConsoleWriter, Tone } from '../../results/console/console-text';

export interface Span {
  readonly text: string;
  readonly tone: Tone | undefined;
}

/** Whole lines that are drawn, and dropped, together. */
export interface Page {
  readonly number: number;
  readonly spans: Span[];
  length: number;
}

export const PAGE_LENGTH = 8000;
export const MAX_PAGES = 250;

/** What the console has shown, up to a limit after which the oldest text goes. */
export class Transcript {
  readonly pages: Page[] = [];

  get isCut(): boolean {
    return (this.pages[0]?.number ?? 0) > 0;
  }

  readonly write: ConsoleWriter = ({ text, tone }) => {
    for (let start = 0; start < text.length; ) {
      // A long text is cut at a line's end where it has one, and otherwise anywhere.
      const piece = text.slice(start, start + PAGE_LENGTH);
      const isLast = start + piece.length === text.length;
      const length = isLast ? piece.length : piece.lastIndexOf('\n') + 1 || piece.length;
      this.append({ text: piece.slice(0, length), tone });
      start += length;
    }
  };

  /** Ends the last line, if a run was cut off in the middle of it. */
  endLine(): void {
    if (this.pages.at(-1)?.spans.at(-1)?.text.endsWith('\n') === false) this.append({ text: '\n', tone: undefined });
  }

  private append(span: Span): void {
    const page = this.openPage();
    page.spans.push(span);
    page.length += span.text.length;
  }

  private openPage(): Page {
    const last = this.pages.at(-1);
    if (last && !isFull(last)) return last;
    const page = { number: last ? last.number + 1 : 0, spans: [], length: 0 };
    if (this.pages.push(page) > MAX_PAGES) this.pages.shift();
    return page;
  }
}

function isFull({ length, spans }: Page): boolean {
  return length >= (spans.at(-1)?.text.endsWith('\n') ? PAGE_LENGTH : 2 * PAGE_LENGTH);
}
