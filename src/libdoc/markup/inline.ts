import { formatLinks } from './links';

interface InlineStyle {
  readonly tag: string;
  readonly marker: string;
  /** Ends with the marker, at the start of a word. */
  readonly opening: RegExp;
  /** The marker, at the end of a word. */
  readonly closing: RegExp;
}

const STYLES: readonly InlineStyle[] = [
  { tag: 'b', marker: '*', opening: /(?:^| )["'(]*_?\*(?=[^ ])/g, closing: /\*(?=_?["').,!?:;]*(?: |$))/g },
  { tag: 'i', marker: '_', opening: /(?:^| )["'(]*_(?=[^ _])/g, closing: /_(?=["').,!?:;]*(?: |$))/g },
  { tag: 'code', marker: '``', opening: /(?:^| )["'(]*``(?=[^ `])/g, closing: /``(?=["').,!?:;]*(?: |$))/g },
];

/** Formats the styles and links of one line that is already escaped. */
export function formatInline(line: string): string {
  return formatLinks(STYLES.reduce(applyStyle, line));
}

function applyStyle(line: string, { tag, marker, opening, closing }: InlineStyle): string {
  let html = '';
  let done = 0;
  for (;;) {
    const open = findFrom(opening, line, done);
    const start = open ? open.index + open[0].length : -1;
    const close = open && findFrom(closing, line, start + 1);
    // What does not close this opening cannot close a later one, and stopping here keeps the work linear.
    if (!close) return html + line.slice(done);
    html += `${line.slice(done, start - marker.length)}<${tag}>${line.slice(start, close.index)}</${tag}>`;
    done = close.index + marker.length;
  }
}

function findFrom(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}
