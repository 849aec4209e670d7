import { cachedByText } from './cache';
import { matchesGlob } from './glob';
import { compareText, normalizeName } from './normalize';

/** Sorted, without empty tags and `NONE`, and with the first spelling of each duplicate. */
export function normalizeTags(tags: readonly string[]): string[] {
  if (tags.length < 2) return tags.filter(isMeaningful);
  const byKey = new Map<string, string>();
  for (const tag of tags) {
    const key = normalizeName(tag);
    if (isMeaningful(tag) && !byKey.has(key)) byKey.set(key, tag);
  }
  return [...byKey].sort(([first], [second]) => compareText(first, second)).map(([, tag]) => tag);
}

function isMeaningful(tag: string): boolean {
  const key = normalizeName(tag);
  return key !== '' && key !== 'none';
}

export function hasTag(tags: readonly string[], tag: string): boolean {
  if (tags.length === 0) return false;
  const key = normalizeName(tag);
  return tags.some((candidate) => normalizeName(candidate) === key);
}

/** Whether `tags` satisfy a glob, or globs combined with `AND` (or `&`), `OR` and `NOT`. */
export function matchesTagPattern(tags: readonly string[], pattern: string): boolean {
  return compileTagPattern(pattern)(tags.map(normalizeName));
}

export function matchesAnyTagPattern(tags: readonly string[], patterns: readonly string[]): boolean {
  return patterns.some((pattern) => matchesTagPattern(tags, pattern));
}

export function removeTags(tags: readonly string[], patterns: readonly string[]): string[] {
  return tags.filter((tag) => !matchesAnyTagPattern([tag], patterns));
}

/** Adds `changes` to `tags`, except that one written as `-pattern` removes what it matches. */
export function changeTags(tags: readonly string[], changes: readonly string[]): string[] {
  const removals = changes.filter((tag) => tag.startsWith('-')).map((tag) => tag.slice(1));
  const additions = changes.filter((tag) => !tag.startsWith('-'));
  return removeTags(normalizeTags([...tags, ...additions]), removals);
}

/** The pattern as messages and statistics show it: `aANDb` becomes `a AND b`. */
export function formatTagPattern(pattern: string): string {
  return pattern
    .replace(/ ?(AND|OR|NOT|&) ?/g, (_, operator: string) => ` ${operator === '&' ? 'AND' : operator} `)
    .trim();
}

type TagTest = (normalizedTags: readonly string[]) => boolean;

const compileTagPattern: (pattern: string) => TagTest = cachedByText((written: string): TagTest => {
  const pattern = written.replaceAll(' ', '');
  if (pattern.includes('NOT')) {
    const [wanted = '', ...unwanted] = pattern.split('NOT');
    const required = compileTagPattern(wanted);
    const forbidden = unwanted.map(compileTagPattern);
    return (tags) => (wanted === '' || required(tags)) && !forbidden.some((test) => test(tags));
  }
  if (pattern.includes('OR')) {
    const alternatives = pattern.split('OR').map(compileTagPattern);
    return (tags) => alternatives.some((test) => test(tags));
  }
  if (/AND|&/.test(pattern)) {
    const parts = pattern.split(/AND|&/).map(compileTagPattern);
    return (tags) => parts.every((test) => test(tags));
  }
  const glob = normalizeName(pattern);
  return (tags) => tags.some((tag) => matchesGlob(tag, glob));
}, 1000);
