import { create } from 'zustand';
import type { OutputLine } from '../../engine/debugging/protocol';

export interface Line {
  readonly kind: OutputLine['kind'] | 'input' | 'value';
  readonly text: string;
}

export interface NumberedLine extends Line {
  readonly number: number;
}

export const MAX_LINES = 500;

/** What the keyword console shows. The oldest lines give way. */
export const useTranscript = create<{ readonly lines: readonly NumberedLine[]; readonly hasDropped: boolean }>(() => ({
  lines: [],
  hasDropped: false,
}));

export function addOutput(added: readonly Line[]): void {
  useTranscript.setState(({ lines, hasDropped }) => {
    const next = (lines.at(-1)?.number ?? 0) + 1;
    const numbered = added.slice(-MAX_LINES).map((line, index) => ({ ...line, number: next + index }));
    return {
      lines: [...lines, ...numbered].slice(-MAX_LINES),
      hasDropped: hasDropped || lines.length + added.length > MAX_LINES,
    };
  });
}

export function clearTranscript(): void {
  useTranscript.setState({ lines: [], hasDropped: false });
}
