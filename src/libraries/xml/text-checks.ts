import { matchesGlob } from '../../text/glob';
import { split } from '../../values/strings/split';

/** Describes how a text differs from what was expected, or gives `undefined` when it does not. */
export type TextCheck = (actual: string, expected: string) => string | undefined;

export const checkEqual: TextCheck = (actual, expected) =>
  actual === expected ? undefined : `${actual} != ${expected}`;

export const checkMatch: TextCheck = (actual, pattern) =>
  matchesGlob(actual, pattern) ? undefined : `'${actual}' does not match '${pattern}'`;

export function normalizeWhitespace(text: string): string {
  return split(text).join(' ');
}
