/** What two sequences have in common, found as Python's difflib finds it, since messages depend on its choices. */

export type CommonRun = [inFirst: number, inSecond: number, size: number];

/** Ratcliff and Obershelp's method: the longest common run, and then the same on either side of it. In order. */
export function matcherFor(second: readonly string[]): (first: readonly string[]) => CommonRun[] {
  const positions = indexItems(second);
  return (first) => {
    const runs: CommonRun[] = [];
    const spans: Span[] = [[0, first.length, 0, second.length]];
    for (const span of spans) {
      const [inFirst, inSecond, size] = longestRun(first, second, positions, span);
      if (size === 0) continue;
      runs.push([inFirst, inSecond, size]);
      spans.push([span[0], inFirst, span[2], inSecond], [inFirst + size, span[1], inSecond + size, span[3]]);
    }
    return runs.sort(([one], [other]) => one - other);
  };
}

type Positions = ReadonlyMap<string, readonly number[]>;
type Span = readonly [firstStart: number, firstEnd: number, secondStart: number, secondEnd: number];

/** As in Python's difflib, the commonest items of a long sequence cannot start a match. */
function indexItems(items: readonly string[]): Positions {
  const positions = new Map<string, number[]>();
  items.forEach((item, index) => {
    const known = positions.get(item);
    if (known) known.push(index);
    else positions.set(item, [index]);
  });
  if (items.length < 200) return positions;
  return new Map([...positions].filter(([, found]) => found.length <= Math.floor(items.length / 100) + 1));
}

function longestRun(
  first: readonly string[],
  second: readonly string[],
  positions: Positions,
  [firstStart, firstEnd, secondStart, secondEnd]: Span,
): CommonRun {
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
