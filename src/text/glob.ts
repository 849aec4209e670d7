import { cachedByText } from './cache';
import { normalizeName } from './normalize';

/** Whether all of `text` matches a pattern with `*`, `?`, `[a-z]` and `[!a-z]`. Case and spaces count. */
export function matchesGlob(text: string, pattern: string): boolean {
  return compileGlob(pattern).test(text);
}

/** As `matchesGlob`, ignoring case, spaces and underscores: the way that names and tags are matched. */
export function matchesName(name: string, pattern: string): boolean {
  return matchesGlob(normalizeName(name), normalizeName(pattern));
}

const TOKEN = /\*+|\?|\[(!?)(?!(?<=\[)!)(\][^\]]*|[^\]]+)\]|[^*?]/gsu;

const compileGlob = cachedByText((pattern: string): RegExp => {
  const segments = [''];
  for (const [token, negation, members] of pattern.matchAll(TOKEN)) {
    if (token.startsWith('*')) segments.push('');
    else if (members !== undefined) segments[segments.length - 1] += characterClass(members, negation === '!');
    else segments[segments.length - 1] += token === '?' ? '.' : escapeForRegExp(token);
  }
  const [first, ...rest] = segments;
  const last = rest.pop();
  // Each middle segment takes its first occurrence and never gives it back, so many stars cannot backtrack for ever.
  const middle = rest.map((segment, index) => `(?=(.*?${segment}))(?:\\${index + 1})`).join('');
  return new RegExp(`^${first}${middle}${last === undefined ? '' : `.*${last}`}$`, 'su');
}, 1000);

function characterClass(members: string, negated: boolean): string {
  const code = (character: string): number => character.codePointAt(0) ?? 0;
  const ranges = [...members.matchAll(/(.)(?:-(.))?/gsu)]
    .map(([, low = '', high = low]) => [code(low), code(high)] as const)
    .filter(([low, high]) => low <= high)
    .map(([low, high]) => `\\u{${low.toString(16)}}-\\u{${high.toString(16)}}`);
  return `[${negated ? '^' : ''}${ranges.join('')}]`;
}

/** For a JavaScript regular expression, with or without the `u` flag. */
export function escapeForRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}
