import { diffArrays, diffChars, diffWordsWithSpace } from 'diff';
import type { Sides } from './comparison';

export interface Piece {
  readonly text: string;
  readonly changed: boolean;
}

export type DiffLine =
  | { readonly side: 'first' | 'second' | 'both'; readonly pieces: readonly Piece[] }
  | { readonly side: 'skipped'; readonly count: number };

const CONTEXT_LINES = 3;
/** Bounds on the work: past them, whole lines or blocks are shown as changed. */
const MAX_LINE_EDITS = 500;
const MAX_WORD_EDITS = 60;
const MAX_PAIRED_LINES = 200;

/** A unified diff, in which lines that replace one another also show which words differ. */
export function lineDiff({ first, second }: Sides): DiffLine[] {
  const [before, after] = [first.split('\n'), second.split('\n')];
  const changes = diffArrays(before, after, { maxEditLength: MAX_LINE_EDITS });
  if (!changes) return replacement(before, after);
  return changes.flatMap(({ value, added, removed }, index) => {
    const [previous, next] = [changes[index - 1], changes[index + 1]];
    if (removed) return replacement(value, next?.added ? next.value : []);
    if (added) return previous?.removed ? [] : replacement([], value);
    return unchanged(value, previous ? CONTEXT_LINES : 0, next ? CONTEXT_LINES : 0);
  });
}

function whole(side: 'first' | 'second' | 'both', text: string): DiffLine {
  return { side, pieces: [{ text, changed: false }] };
}

function unchanged(lines: readonly string[], head: number, tail: number): DiffLine[] {
  const count = lines.length - head - tail;
  const show = (from: number, to?: number): DiffLine[] => lines.slice(from, to).map((text) => whole('both', text));
  return count < 2 ? show(0) : [...show(0, head), { side: 'skipped', count }, ...show(head + count)];
}

function replacement(before: readonly string[], after: readonly string[]): DiffLine[] {
  const pairs = before
    .slice(0, Math.min(after.length, MAX_PAIRED_LINES))
    .map((line, index) => pairUp(line, after[index] ?? ''));
  return [
    ...before.map((text, index) => pairs[index]?.first ?? whole('first', text)),
    ...after.map((text, index) => pairs[index]?.second ?? whole('second', text)),
  ];
}

function pairUp(before: string, after: string): Record<'first' | 'second', DiffLine> | undefined {
  const isOneWord = !/\s/.test(before + after);
  // A slip of a character or two in one word is marked as just that.
  const changes =
    (isOneWord ? diffChars(before, after, { maxEditLength: 2 }) : undefined) ??
    diffWordsWithSpace(before, after, { maxEditLength: MAX_WORD_EDITS });
  const pieces = (other: 'added' | 'removed'): Piece[] =>
    (changes ?? [])
      .filter((change) => !change[other])
      .map(({ value, added, removed }) => ({ text: value, changed: added || removed }));
  return (
    changes && {
      first: { side: 'first', pieces: pieces('added') },
      second: { side: 'second', pieces: pieces('removed') },
    }
  );
}
