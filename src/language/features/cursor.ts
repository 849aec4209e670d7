/** What is being typed at a position. It goes by cells alone, since half-typed text has no dependable structure. */
import type { Token } from '../../syntax/tokens';
import type { Definition, Section } from '../../syntax/tree';
import { type Invocation, invocations } from '../analysis/calls';
import { type Document, lineAt } from '../analysis/document';
import type { Scope } from '../analysis/scope';
import type { Position, Range } from '../protocol';

export interface Cursor {
  readonly position: Position;
  /** The cell so far: its text ends at the cursor, and is empty where a cell is yet to be started. */
  readonly cell: Token;
  /** From the cell's start to the cursor. */
  readonly range: Range;
  /** The rest of the line. */
  readonly after: string;
  /** The earlier cells of the statement. */
  readonly before: readonly Token[];
  readonly inComment: boolean;
  readonly section: Section | undefined;
  readonly unit: Definition | undefined;
}

export function cursorAt(document: Document, position: Position): Cursor {
  const { line } = position;
  const text = lineAt(document, line);
  const typed = text.slice(0, position.column - 1);
  const separators = [...typed.matchAll(typed.startsWith('| ') ? /(?:^|\s)\|\s+/g : /\s{2,}|\t/g)];
  const last = separators.at(-1);
  const column = last ? last.index + last[0].length : 0;
  const cell: Token = { type: 'argument', text: typed.slice(column), line, column, offset: 0 };
  const section = document.tree.sections.findLast(({ header }) => header.line <= line);
  const item = section?.body.findLast((candidate) => candidate.line <= line);
  return {
    position,
    cell,
    range: { start: { line, column: column + 1 }, end: position },
    after: text.slice(typed.length),
    before: cellsBefore(document.tree.tokens, cell),
    inComment: /(^\s*|\s\s|\t)#/.test(typed),
    section,
    unit: item && 'settings' in item ? item : undefined,
  };
}

function cellsBefore(tokens: readonly Token[], { line, column }: Token): Token[] {
  const cells: Token[] = [];
  let first = line;
  let continues = false;
  const start = tokens.findLastIndex((token) => token.line < line || (token.line === line && token.column < column));
  for (let index = start; index >= 0; index--) {
    const token = tokens[index];
    if (!token || token.type === 'separator' || token.type === 'comment') continue;
    if (token.line < first && !continues) break;
    first = token.line;
    continues = token.type === 'continuation';
    if (!continues && token.type !== 'test-name' && token.type !== 'keyword-name') cells.push(token);
  }
  return cells.reverse();
}

/** The innermost call whose name or argument the cursor's cell is. */
export function invocationAt(scope: Scope, { before, cell }: Cursor): Invocation | undefined {
  const index = before.findLastIndex(({ type }) => type === 'keyword' || type === 'control');
  const name = before[index];
  if (name?.type !== 'keyword') return undefined;
  const calls = invocations(scope, 'step', name, [...before.slice(index + 1), cell]);
  return calls.findLast((call) => call.name === cell || call.args.includes(cell));
}
