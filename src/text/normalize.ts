import { cachedByText } from './cache';

/** The form in which keyword, variable and tag names are compared: no case, no whitespace, no underscores. */
export const normalizeName: (name: string) => string = cachedByText((name) => foldCase(name.replace(/[\s_]+/g, '')));

/** As `normalizeName`, but underscores count. */
export function normalizeText(text: string): string {
  return foldCase(text.replace(/\s+/g, ''));
}

export function collapseWhitespace(text: string): string {
  return text.replace(/\s+/g, ' ');
}

/** Python's `casefold`. Going through upper case is what makes `ß` meet `ss`. */
export function foldCase(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^ -~]/.test(lower)) return lower;
  return lower.replace(/[^ -~ı]/gu, (character) => character.toUpperCase().toLowerCase());
}

/** Orders by code point as Python does, where `<` would order by UTF-16 unit. */
export function compareText(first: string, second: string): number {
  const shared = Math.min(first.length, second.length);
  for (let index = 0; index < shared; index++) {
    if (first.charCodeAt(index) !== second.charCodeAt(index)) {
      return (first.codePointAt(index) ?? 0) - (second.codePointAt(index) ?? 0);
    }
  }
  return first.length - second.length;
}
