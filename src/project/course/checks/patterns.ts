/** The patterns of checks. Only `*` is special in them, because Robot Framework's own syntax is full of brackets. */
import { matchesGlob } from '../../../text/glob';
import { normalizeName } from '../../../text/normalize';
import { findSimilar } from '../../../text/similar';

export function matchesText(text: string, pattern: string): boolean {
  return matchesGlob(text, pattern.replace(/[[?]/g, '[$&]'));
}

/** Ignores case, spaces and underscores, as Robot Framework does in names. */
export function matchesLoosely(text: string, pattern: string): boolean {
  return matchesText(normalizeName(text), normalizeName(pattern));
}

/** A pattern for a row is written as the row is. */
export function cellsOf(pattern: string): string[] {
  return pattern.split(/\s{2,}|\t/);
}

const MAX_SHOWN_LENGTH = 200;

/** Someone's text, in quotes and short enough for a sentence. */
export function quote(text: string): string {
  return `'${text.length > MAX_SHOWN_LENGTH ? `${text.slice(0, MAX_SHOWN_LENGTH)}…` : text}'`;
}

/** A sentence about the name that may have been meant for `wanted`, or nothing. */
export function nearMiss(wanted: string, names: readonly string[]): string {
  const candidates = names.filter(({ length }) => length <= MAX_SHOWN_LENGTH);
  const [similar] = findSimilar(wanted.slice(0, MAX_SHOWN_LENGTH), candidates, { normalize: normalizeName });
  return similar === undefined ? '' : ` There is one named ${quote(similar)}.`;
}
