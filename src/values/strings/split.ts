import { WHITESPACE } from '../code-points';
import { valueError } from '../errors';
import { checkItemCount, MAX_ITEMS } from '../limits';

const WORD = new RegExp(`[^${WHITESPACE}]+`, 'g');
const SEPARATORS = '\\x1c-\\x1e\\x85\\u2028\\u2029';
const LINE_BREAK = new RegExp(`\\r\\n|[\\n-\\r${SEPARATORS}]`, 'g');

function checkSeparator(separator: string): void {
  if (separator === '') throw valueError('empty separator');
}

/** Python's `str.split`. `separator` may also be a global pattern for the words to keep. */
export function split(text: string, separator: string | RegExp = WORD, limit = -1): string[] {
  return typeof separator === 'string' ? splitAt(text, separator, limit) : wordsOf(text, separator, limit);
}

function splitAt(text: string, separator: string, limit: number): string[] {
  checkSeparator(separator);
  const parts = text.split(separator, Math.min(limit < 0 ? Infinity : limit + 1, MAX_ITEMS + 1));
  checkItemCount(parts.length);
  if (parts.length === limit + 1) {
    parts.pop();
    parts.push(text.slice(parts.reduce((start, part) => start + part.length + separator.length, 0)));
  }
  return parts;
}

function wordsOf(text: string, word: RegExp, limit: number): string[] {
  if (limit < 0 && text.length <= MAX_ITEMS) return text.match(word) ?? [];
  const words: string[] = [];
  for (const { 0: found, index } of text.matchAll(word)) {
    if (words.length === limit) return [...words, text.slice(index)];
    checkItemCount(words.push(found));
  }
  return words;
}

/** Python's `str.rsplit`. */
export function splitFromEnd(text: string, separator: string | RegExp = WORD, limit = -1): string[] {
  if (typeof separator !== 'string') return lastWordsOf(text, separator, limit);
  checkSeparator(separator);
  const parts: string[] = [];
  let end = text.length;
  while (parts.length !== limit && end >= separator.length) {
    const at = text.lastIndexOf(separator, end - separator.length);
    if (at < 0) break;
    checkItemCount(parts.push(text.slice(at + separator.length, end)) + 1);
    end = at;
  }
  parts.push(text.slice(0, end));
  return parts.reverse();
}

function lastWordsOf(text: string, word: RegExp, limit: number): string[] {
  const words = wordsOf(text, word, -1);
  if (limit < 0 || words.length <= limit) return words;
  const joined = words.splice(0, words.length - limit);
  const end = joined.reduce((from, each) => text.indexOf(each, from) + each.length, 0);
  return [text.slice(0, end), ...words];
}

/** Python's `str.splitlines`. */
export function splitLines(text: string, keepEnds = false, lineBreak = LINE_BREAK): string[] {
  const lines: string[] = [];
  let start = 0;
  for (const { 0: ending, index } of text.matchAll(lineBreak)) {
    checkItemCount(lines.push(text.slice(start, keepEnds ? index + ending.length : index)));
    start = index + ending.length;
  }
  if (start < text.length) lines.push(text.slice(start));
  return lines;
}

/** Python's `str.partition`, or `str.rpartition`. */
export function partition(text: string, separator: string, fromEnd = false): [string, string, string] {
  checkSeparator(separator);
  const index = fromEnd ? text.lastIndexOf(separator) : text.indexOf(separator);
  if (index < 0) return fromEnd ? ['', '', text] : [text, '', ''];
  return [text.slice(0, index), separator, text.slice(index + separator.length)];
}
