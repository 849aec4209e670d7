import { cachedByText } from './cache';
import { normalizeName } from './normalize';

/** Whether all of `text` matches a pattern with `*`, `?`, `[a-z]` and `[!a-z]`. Case and spaces count. */
export function matchesGlob(text: string, pattern: string): boolean {
  const { first, middle, last } = compileGlob(pattern);
  let done = endOfMatch(first, text, 0);
  if (!last) return done === text.length;
  // Each middle segment takes its first occurrence and never gives it back, so many stars cannot backtrack for ever.
  for (const segment of middle) if (done >= 0) done = endOfFirstMatch(segment, text, done);
  const start = startOfEnding(last, text);
  return done >= 0 && start >= done && endOfMatch(last, text, start) === text.length;
}

/** As `matchesGlob`, ignoring case, spaces and underscores: the way that names and tags are matched. */
export function matchesName(name: string, pattern: string): boolean {
  return matchesGlob(normalizeName(name), normalizeName(pattern));
}

/** What stands between stars: literal texts, and tests of one character. A regular expression could not be as long. */
type Segment = (string | ((code: number) => boolean))[];

interface Glob {
  readonly first: Segment;
  readonly middle: readonly Segment[];
  /** Absent when the pattern has no star. */
  readonly last: Segment | undefined;
}

const TOKEN = /\*+|\?|\[(!?)(?!(?<=\[)!)(\][^\]]*|[^\]]+)\]|[^*?][^*?[]*/g;

const compileGlob = cachedByText((pattern: string): Glob => {
  const first: Segment = [];
  const rest: Segment[] = [];
  for (const [token, negation, members] of pattern.matchAll(TOKEN)) {
    const segment = rest.at(-1) ?? first;
    if (token.startsWith('*')) rest.push([]);
    else if (members !== undefined) segment.push(characterClass(members, negation === '!'));
    else segment.push(token === '?' ? () => true : token);
  }
  return { first, middle: rest.slice(0, -1), last: rest.at(-1) };
}, 1000);

function characterClass(members: string, negated: boolean): (code: number) => boolean {
  const ranges = Array.from(
    members.matchAll(/(.)(?:-(.))?/gsu),
    ([, low = '', high = low]) => [codeAt(low, 0), codeAt(high, 0)] as const,
  );
  return (code) => ranges.some(([low, high]) => low <= code && code <= high) !== negated;
}

/** -1 outside the text. */
function codeAt(text: string, offset: number): number {
  return text.codePointAt(offset) ?? -1;
}

function widthOf(code: number): number {
  return code > 0xffff ? 2 : 1;
}

/** -1 when the segment does not match at `start`. */
function endOfMatch(segment: Segment, text: string, start: number): number {
  let offset = start;
  for (const part of segment) {
    const code = codeAt(text, offset);
    if (typeof part === 'string' ? !text.startsWith(part, offset) : code < 0 || !part(code)) return -1;
    offset += typeof part === 'string' ? part.length : widthOf(code);
  }
  return offset;
}

function endOfFirstMatch(segment: Segment, text: string, from: number): number {
  const [lead] = segment;
  for (let start = from; start < text.length; start += widthOf(codeAt(text, start))) {
    if (typeof lead === 'string') start = text.indexOf(lead, start);
    if (start < 0) break;
    const end = endOfMatch(segment, text, start);
    if (end >= 0) return end;
  }
  return -1;
}

/** Where the segment would have to start in order to end the text. */
function startOfEnding(segment: Segment, text: string): number {
  return segment.reduceRight(
    (end, part) => end - (typeof part === 'string' ? part.length : widthOf(codeAt(text, end - 2))),
    text.length,
  );
}

/** For a JavaScript regular expression, with or without the `u` flag. */
export function escapeForRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}
