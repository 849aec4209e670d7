import { WHITESPACE } from '../code-points';
import { valueError } from '../errors';

const WORD = new RegExp(`[^${WHITESPACE}]+`, 'g');
const SEPARATORS = '\\x1c-\\x1e\\x85\\u2028\\u2029';
const LINE_BREAK = new RegExp(`\\r\\n|[\\n-\\r${SEPARATORS}]`, 'g');

function pieces(text: string, separator: string): string[] {
  if (separator === '') throw valueError('empty separator');
  return text.split(separator);
}

/** Python's `str.split`. `separator` may also be a global pattern for the words to keep. */
export function split(text: string, separator: string | RegExp = WORD, limit = -1): string[] {
  if (typeof separator === 'string') {
    const parts = pieces(text, separator);
    if (limit >= 0 && parts.length > limit + 1) parts.push(parts.splice(limit).join(separator));
    return parts;
  }
  if (limit < 0) return text.match(separator) ?? [];
  const words: string[] = [];
  for (const word of text.matchAll(separator)) {
    if (words.length === limit) return [...words, text.slice(word.index)];
    words.push(word[0]);
  }
  return words;
}

/** Python's `str.rsplit`. */
export function splitFromEnd(text: string, separator: string | RegExp = WORD, limit = -1): string[] {
  const mirror = (part: string): string => part.split('').reverse().join('');
  return split(mirror(text), typeof separator === 'string' ? mirror(separator) : separator, limit)
    .map(mirror)
    .reverse();
}

/** Python's `str.splitlines`. */
export function splitLines(text: string, keepEnds = false, lineBreak = LINE_BREAK): string[] {
  const lines: string[] = [];
  let start = 0;
  for (const { 0: ending, index } of text.matchAll(lineBreak)) {
    lines.push(text.slice(start, keepEnds ? index + ending.length : index));
    start = index + ending.length;
  }
  if (start < text.length) lines.push(text.slice(start));
  return lines;
}

/** Python's `str.partition`, or `str.rpartition`. */
export function partition(text: string, separator: string, fromEnd = false): [string, string, string] {
  if (separator === '') throw valueError('empty separator');
  const index = fromEnd ? text.lastIndexOf(separator) : text.indexOf(separator);
  if (index < 0) return fromEnd ? ['', '', text] : [text, '', ''];
  return [text.slice(0, index), separator, text.slice(index + separator.length)];
}
