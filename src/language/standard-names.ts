/** A light index of the standard libraries, for the page, which does not load them. A test keeps it true. */
import { normalizeName } from '../text/normalize';
import KEYWORDS from './standard-keywords.json';

export const STANDARD_NAMES: readonly string[] = ['BuiltIn', ...Object.keys(KEYWORDS)];

/** The standard library that must be imported for this keyword. */
export function libraryWithKeyword(name: string): string | undefined {
  const key = normalizeName(name);
  return Object.entries(KEYWORDS).find(([library, keys]) =>
    keys.split(' ').some((known) => key === known || key === `${library.toLowerCase()}.${known}`),
  )?.[0];
}
