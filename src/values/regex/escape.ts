import { changeCharacters } from '../text-builder';

/** Python's `re.escape`. */
export function escapePattern(text: string): string {
  return changeCharacters(text, (slice) => slice.replace(/[()[\]{}?*+\-|^$\\.&~# \t-\r]/g, '\\$&'));
}
