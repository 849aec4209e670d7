/** Cuts text into cells and layout, and gathers the cells into logical lines. What the cells mean is not known yet. */
import { isRow, type Row, type Token, type TokenType } from './tokens';

export interface Tokenized {
  readonly tokens: Token[];
  /** An indented row starts with an empty cell. */
  readonly rows: Row[];
}

/** Python ends a line at a few more characters than an editor does. They end a row here, but not a numbered line. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these control characters are the line ends
const LINE_END = /\r\n?|[\n\v\f\x1c-\x1e\x85\u2028\u2029]/g;

export interface TokenizeOptions {
  /** Leaves blank space and line ends out of `tokens`. They are over half of them, and few readers need them. */
  readonly omitsBlanks?: boolean;
}

export function tokenize(text: string, { omitsBlanks = false }: TokenizeOptions = {}): Tokenized {
  const scanner = new Scanner(text, omitsBlanks);
  const rows: [Token, ...Token[]][] = [];
  for (let start = 0; start < text.length; ) {
    LINE_END.lastIndex = start;
    const isTerminated = LINE_END.test(text);
    const next = isTerminated ? LINE_END.lastIndex : text.length;
    const end = isTerminated ? next - (text.endsWith('\r\n', next) ? 2 : 1) : next;
    const { cells, continues } = scanner.scanLine(start, end, next);
    const previous = rows.at(-1);
    if (continues && previous) for (const cell of cells) previous.push(cell);
    else if (isRow(cells)) rows.push(cells);
    start = next;
  }
  return { tokens: scanner.tokens, rows };
}

interface ScannedLine {
  readonly cells: Token[];
  readonly continues: boolean;
}

class Scanner {
  readonly tokens: Token[] = [];
  private readonly text: string;
  private readonly omitsBlanks: boolean;
  private line = 1;
  private lineStart = 0;
  private cells: Token[] = [];
  private continuation: Token | undefined;
  private hasData = false;
  private inComment = false;

  constructor(text: string, omitsBlanks: boolean) {
    this.text = text;
    this.omitsBlanks = omitsBlanks;
  }

  /** `end` is where the line's break starts, and `next` where it ends. */
  scanLine(start: number, end: number, next: number): ScannedLine {
    const { text } = this;
    this.cells = [];
    this.continuation = undefined;
    this.hasData = false;
    this.inComment = false;
    let contentEnd = end;
    while (contentEnd > start && isSpace(text.charCodeAt(contentEnd - 1))) contentEnd--;
    if (this.isPipeAt(start, contentEnd)) this.splitAtPipes(start, contentEnd);
    else this.splitAtSpaces(start, contentEnd);
    const scanned = this.finishCells();
    if (contentEnd < end) this.addBlank('separator', contentEnd, end);
    this.addBlank('line-end', end, next);
    if (text[end] === '\n' || text[end] === '\r') {
      this.line++;
      this.lineStart = next;
    }
    return scanned;
  }

  private finishCells(): ScannedLine {
    const { cells, continuation } = this;
    while (cells.at(-1)?.text === '') cells.pop();
    if (continuation && cells.length === 0) {
      // A lone `...` stands for an empty value.
      const after = continuation.offset + continuation.text.length;
      cells.push(this.add('argument', after, after));
    }
    return { cells, continues: continuation !== undefined };
  }

  private splitAtSpaces(start: number, end: number): void {
    const { text } = this;
    let cellStart = start;
    for (let index = start; index < end; index++) {
      const code = text.charCodeAt(index);
      if (!isSpace(code)) continue;
      const after = this.skipSpaces(index, end);
      if (after - index === 1 && code !== TAB) continue;
      this.addCell(cellStart, index);
      this.addBlank('separator', index, after);
      cellStart = after;
      index = after;
    }
    this.addCell(cellStart, end);
  }

  private splitAtPipes(start: number, end: number): void {
    let cellStart = this.skipSpaces(start + 1, end);
    this.add('separator', start, cellStart);
    for (let index = cellStart; index < end; ) {
      const pipe = this.skipSpaces(index, end);
      if ((pipe > index || index === cellStart) && this.isPipeAt(pipe, end)) {
        this.addCell(cellStart, index);
        cellStart = this.skipSpaces(pipe + 1, end);
        this.add('separator', index, cellStart);
        index = cellStart;
      } else {
        index = pipe + 1;
      }
    }
    this.addCell(cellStart, end);
  }

  private isPipeAt(index: number, end: number): boolean {
    return index < end && this.text[index] === '|' && (index + 1 === end || isSpace(this.text.charCodeAt(index + 1)));
  }

  private skipSpaces(from: number, end: number): number {
    let index = from;
    while (index < end && isSpace(this.text.charCodeAt(index))) index++;
    return index;
  }

  private addCell(start: number, end: number): void {
    // A single space before the first cell of a line belongs to that cell.
    const first = this.skipSpaces(start, end);
    if (this.inComment || (first < end && this.text[first] === '#')) {
      this.inComment = true;
      this.add('comment', start, end);
    } else if (!this.hasData && !this.continuation && end - first === 3 && this.text.startsWith('...', first)) {
      this.continuation = this.add('continuation', start, end);
      this.cells = [];
    } else {
      this.hasData ||= start < end;
      this.cells.push(this.add('argument', start, end));
    }
  }

  private addBlank(type: 'separator' | 'line-end', start: number, end: number): void {
    if (!this.omitsBlanks) this.add(type, start, end);
  }

  private add(type: TokenType, start: number, end: number): Token {
    const text = this.text.slice(start, end);
    const token = { type, text, line: this.line, column: start - this.lineStart, offset: start };
    if (start < end) this.tokens.push(token);
    return token;
  }
}

const TAB = 9;
const WIDE_SPACE = /[\xa0\u1680\u2000-\u200a\u202f\u205f\u3000]/;

/** Python's whitespace, less the line ends. */
function isSpace(code: number): boolean {
  if (code < 0xa0) return code === 0x20 || code === TAB || code === 0x1f;
  return WIDE_SPACE.test(String.fromCharCode(code));
}
