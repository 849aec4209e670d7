/** "Did you mean": which known names look like a mistyped one. */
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
  const positions = indexCharacters(wanted);
  const scored: { key: string; ratio: number }[] = [];
  for (const key of spellings.keys()) {
    const characters = [...key];
    const total = characters.length + wanted.length;
    if ((2 * Math.min(characters.length, wanted.length)) / total < cutoff) continue;
    const ratio = total === 0 ? 1 : (2 * countMatching(characters, wanted, positions)) / total;
    if (ratio >= cutoff) scored.push({ key, ratio });
  }
  scored.sort((first, second) => second.ratio - first.ratio || compareText(second.key, first.key));
  return scored.slice(0, limit).flatMap(({ key }) => spellings.get(key) ?? []);
}

/** `message`, followed by the suggestions if there are any. */
export function withSuggestions(message: string, suggestions: readonly string[]): string {
  return suggestions.length === 0 ? message : [`${message} Did you mean:`, ...suggestions].join('\n    ');
}

type Positions = ReadonlyMap<string, readonly number[]>;
type Span = readonly [firstStart: number, firstEnd: number, secondStart: number, secondEnd: number];

/** As in Python's difflib, the commonest characters of a long text cannot start a match. */
function indexCharacters(characters: readonly string[]): Positions {
  const positions = new Map<string, number[]>();
  characters.forEach((character, index) => {
    const known = positions.get(character);
    if (known) known.push(index);
    else positions.set(character, [index]);
  });
  if (characters.length < 200) return positions;
  return new Map([...positions].filter(([, found]) => found.length <= Math.floor(characters.length / 100) + 1));
}

/** Ratcliff and Obershelp's measure: the longest common run, and then the same on either side of it. */
function countMatching(first: readonly string[], second: readonly string[], positions: Positions): number {
  let count = 0;
  const spans: Span[] = [[0, first.length, 0, second.length]];
  for (const span of spans) {
    const [inFirst, inSecond, size] = longestRun(first, second, positions, span);
    if (size === 0) continue;
    count += size;
    spans.push([span[0], inFirst, span[2], inSecond], [inFirst + size, span[1], inSecond + size, span[3]]);
  }
  return count;
}

function longestRun(
  first: readonly string[],
  second: readonly string[],
  positions: Positions,
  [firstStart, firstEnd, secondStart, secondEnd]: Span,
): [inFirst: number, inSecond: number, size: number] {
  let [inFirst, inSecond, size] = [firstStart, secondStart, 0];
  let previousRuns = new Map<number, number>();
  for (let index = firstStart; index < firstEnd; index++) {
    const runs = new Map<number, number>();
    for (const position of positions.get(first[index] ?? '') ?? []) {
      if (position < secondStart || position >= secondEnd) continue;
      const length = (previousRuns.get(position - 1) ?? 0) + 1;
      runs.set(position, length);
      if (length > size) [inFirst, inSecond, size] = [index - length + 1, position - length + 1, length];
    }
    previousRuns = runs;
  }
  while (inFirst > firstStart && inSecond > secondStart && first[inFirst - 1] === second[inSecond - 1]) {
    [inFirst, inSecond, size] = [inFirst - 1, inSecond - 1, size + 1];
  }
  while (
    inFirst + size < firstEnd &&
    inSecond + size < secondEnd &&
    first[inFirst + size] === second[inSecond + size]
  ) {
    size++;
  }
  return [inFirst, inSecond, size];
}
