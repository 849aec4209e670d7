import { matcherFor } from './matching';

const CONTEXT = 3;

interface Line {
  readonly mark: ' ' | '-' | '+';
  readonly text: string;
  /** How many lines of each side come before it. */
  readonly inFirst: number;
  readonly inSecond: number;
}

/** The hunks of a unified diff: for each an `@@` header, and then its lines, each after its mark. */
export function unifiedDiff(first: readonly string[], second: readonly string[]): string[] {
  return hunksOf(alignLines(first, second)).flatMap((hunk) => {
    const before = rangeOf(hunk[0]?.inFirst ?? 0, hunk.filter(({ mark }) => mark !== '+').length);
    const after = rangeOf(hunk[0]?.inSecond ?? 0, hunk.filter(({ mark }) => mark !== '-').length);
    return [`@@ -${before} +${after} @@`, ...hunk.map(({ mark, text }) => mark + text)];
  });
}

function alignLines(first: readonly string[], second: readonly string[]): Line[] {
  const lines: Line[] = [];
  let [inFirst, inSecond] = [0, 0];
  for (const [firstStart, secondStart, size] of [
    ...matcherFor(second)(first),
    [first.length, second.length, 0] as const,
  ]) {
    for (; inFirst < firstStart; inFirst++) lines.push({ mark: '-', text: first[inFirst] ?? '', inFirst, inSecond });
    for (; inSecond < secondStart; inSecond++)
      lines.push({ mark: '+', text: second[inSecond] ?? '', inFirst, inSecond });
    for (; inFirst < firstStart + size; inFirst++, inSecond++) {
      lines.push({ mark: ' ', text: first[inFirst] ?? '', inFirst, inSecond });
    }
  }
  return lines;
}

function hunksOf(lines: readonly Line[]): Line[][] {
  const spans: [start: number, end: number][] = [];
  lines.forEach(({ mark }, index) => {
    if (mark === ' ') return;
    const last = spans.at(-1);
    if (last && index - CONTEXT <= last[1]) last[1] = index + 1 + CONTEXT;
    else spans.push([Math.max(index - CONTEXT, 0), index + 1 + CONTEXT]);
  });
  return spans.map(([start, end]) => lines.slice(start, end));
}

function rangeOf(linesBefore: number, length: number): string {
  return length === 1 ? `${linesBefore + 1}` : `${linesBefore + Math.min(length, 1)},${length}`;
}
