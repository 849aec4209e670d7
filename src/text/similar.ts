/** "Did you mean": which known names look like a mistyped one. */
import { matcherFor } from './matching';
import { compareText } from './normalize';

interface SimilarOptions {
  /** The form in which names are compared. */
  readonly normalize?: (name: string) => string;
  readonly limit?: number;
}

/** The candidates that are most like `name`, the best first. */
export function findSimilar(
  name: string,
  candidates: Iterable<string>,
  { normalize = (text) => text, limit = 10 }: SimilarOptions = {},
): string[] {
  if (name === '') return [];
  const spellings = new Map<string, string[]>();
  for (const candidate of [...candidates].sort(compareText)) {
    const key = normalize(candidate);
    spellings.set(key, [...(spellings.get(key) ?? []), candidate]);
  }
  const wanted = [...normalize(name)];
  // The longer the name, the closer a match must be.
  const cutoff = Math.min(0.5 + wanted.length * 0.03, 0.85);
  const runsInCommon = matcherFor(wanted);
  const scored: { key: string; ratio: number }[] = [];
  for (const key of spellings.keys()) {
    const characters = [...key];
    const total = characters.length + wanted.length;
    if ((2 * Math.min(characters.length, wanted.length)) / total < cutoff) continue;
    const matching = runsInCommon(characters).reduce((count, [, , size]) => count + size, 0);
    const ratio = total === 0 ? 1 : (2 * matching) / total;
    if (ratio >= cutoff) scored.push({ key, ratio });
  }
  scored.sort((first, second) => second.ratio - first.ratio || compareText(second.key, first.key));
  return scored.slice(0, limit).flatMap(({ key }) => spellings.get(key) ?? []);
}

/** `message`, followed by the suggestions if there are any. */
export function withSuggestions(message: string, suggestions: readonly string[]): string {
  return suggestions.length === 0 ? message : [`${message} Did you mean:`, ...suggestions].join('\n    ');
}
