/** Between the language service's places and Monaco's. Both count lines and columns from 1. */
import type { IPosition, IRange } from 'monaco-editor/editor';
import type { Position, Range, TextEdit } from '../../language/protocol';

export function fromPosition({ lineNumber, column }: IPosition): Position {
  return { line: lineNumber, column };
}

export function toPosition({ line, column }: Position): IPosition {
  return { lineNumber: line, column };
}

export function fromRange({ startLineNumber, startColumn, endLineNumber, endColumn }: IRange): Range {
  return { start: { line: startLineNumber, column: startColumn }, end: { line: endLineNumber, column: endColumn } };
}

export function toRange({ start, end }: Range): IRange {
  return { startLineNumber: start.line, startColumn: start.column, endLineNumber: end.line, endColumn: end.column };
}

export function toEdit({ range, text }: TextEdit): { range: IRange; text: string } {
  return { range: toRange(range), text };
}
