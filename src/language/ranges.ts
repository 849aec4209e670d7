import type { Token } from '../syntax/tokens';
import type { CodeAction, Position, Range, TextEdit } from './protocol';

export const SEPARATOR = '    ';

/** `from` and `to` are offsets in the token's text. */
export function rangeOf({ line, column, text }: Token, from = 0, to = text.length): Range {
  return { start: { line, column: column + from + 1 }, end: { line, column: column + to + 1 } };
}

export function spanOf(first: Token, last: Token = first): Range {
  return { start: rangeOf(first).start, end: rangeOf(last).end };
}

export function comparePositions(first: Position, second: Position): number {
  return first.line - second.line || first.column - second.column;
}

export function contains(range: Range, position: Position): boolean {
  return touches(range, { start: position, end: position });
}

export function touches(first: Range, second: Range): boolean {
  return comparePositions(first.start, second.end) <= 0 && comparePositions(second.start, first.end) <= 0;
}

export function insertAt(position: Position, text: string): TextEdit {
  return { range: { start: position, end: position }, text };
}

export function quickFix(title: string, ...edits: TextEdit[]): CodeAction {
  return { title, kind: 'quickfix', edits };
}

export function changeTo(range: Range, text: string): CodeAction {
  return quickFix(text.includes("'") ? `Change to ${text}` : `Change to '${text}'`, { range, text });
}
