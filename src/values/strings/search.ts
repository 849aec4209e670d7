import { sliceText, textLength, toIndexInText, widthAt } from '../code-points';
import { checkTextLength } from '../limits';
import { TextBuilder } from '../text-builder';

/** The part of `text` that a search with `start` and `end` looks at. There is none when they cross. */
export function searchWindow(text: string, start = 0, end?: number): { text: string; start: number } | undefined {
  if (start === 0 && end === undefined) return { text, start };
  const length = textLength(text);
  const from = start < 0 ? Math.max(0, start + length) : start;
  const to = end === undefined ? length : end < 0 ? Math.max(0, end + length) : Math.min(end, length);
  return from > to ? undefined : { text: sliceText(text, from, to), start: from };
}

/** Python's `str.find`, or `str.rfind`. */
export function find(text: string, part: string, start?: number, end?: number, fromEnd = false): number {
  const window = searchWindow(text, start, end);
  if (window === undefined) return -1;
  const offset = fromEnd ? window.text.lastIndexOf(part) : window.text.indexOf(part);
  return offset < 0 ? -1 : window.start + toIndexInText(window.text, offset);
}

/** Python's `str.count`. */
export function count(text: string, part: string, start?: number, end?: number): number {
  const window = searchWindow(text, start, end)?.text;
  if (window === undefined) return 0;
  if (part === '') return textLength(window) + 1;
  let found = 0;
  for (let at = window.indexOf(part); at >= 0; at = window.indexOf(part, at + part.length)) found++;
  return found;
}

/** Python's `str.replace`. */
export function replace(text: string, old: string, replacement: string, limit = -1): string {
  const builder = new TextBuilder();
  let done = 0;
  let at = text.indexOf(old);
  for (let count = 0; at >= 0 && at <= text.length && count !== limit; count++) {
    builder.add(text.slice(done, at) + replacement);
    done = at + old.length;
    at = old === '' ? at + widthAt(text, at) : text.indexOf(old, done);
  }
  builder.add(text.slice(done));
  return builder.text();
}

export function join(separator: string, parts: readonly string[]): string {
  checkTextLength(parts.reduce((total, part) => total + part.length, separator.length * (parts.length - 1)));
  return parts.join(separator);
}
