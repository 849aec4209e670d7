/** A suite overview's words, for the Docs pane and the exported page alike. */
import { plural } from '../../text/wording';

/** A line of a test. `marker` is a word such as `FOR` or `Setup`. */
export interface StepLine {
  readonly depth: number;
  readonly marker?: string;
  readonly assign?: readonly string[];
  readonly keyword?: string;
  readonly cells: readonly string[];
}

export interface Word {
  readonly type?: 'control' | 'variable' | 'keyword';
  readonly text: string;
}

const SEPARATOR = '    ';

/** Together they are the lines as a suite would have them. */
export function wordsOf(lines: readonly StepLine[]): Word[] {
  return lines.flatMap(({ depth, marker, assign = [], keyword, cells }, row) => {
    const words: Word[] = [
      ...(marker === undefined ? [] : [{ type: 'control', text: marker } as const]),
      ...assign.map((text) => ({ type: 'variable', text }) as const),
      ...(keyword === undefined ? [] : [{ type: 'keyword', text: keyword } as const]),
      ...cells.map((text) => ({ text })),
    ];
    const start = (row > 0 ? '\n' : '') + SEPARATOR.repeat(depth);
    return words.flatMap((word, index) => [{ text: index > 0 ? SEPARATOR : start }, word]);
  });
}

/** Such as `3 tests` or `1 task`. */
export function countOf({ testCount, rpa }: { readonly testCount: number; readonly rpa: boolean }): string {
  return `${testCount} ${rpa ? 'task' : 'test'}${plural(testCount)}`;
}
