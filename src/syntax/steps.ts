/** Builds the steps of a test or a keyword, with their blocks, from rows. */
import {
  completeBranch,
  emptyErrors,
  gatherErrors,
  ifOrderErrors,
  templateErrors,
  tryOrderErrors,
  unclosedErrors,
} from './block-errors';
import {
  isElseIf,
  opensBlock,
  readForHeader,
  readGroupHeader,
  readIfHeader,
  readTryHeader,
  readWhileHeader,
} from './block-headers';
import { isInlineIf, readInlineIf } from './inline-if';
import type { RowCursor } from './row-cursor';
import { invalidStep, type Place, readBareMarker, readSimpleStep } from './statements';
import type { Row } from './tokens';
import type { IfBranchNode, IfNode, Statement, StepNode, TryBranchNode, TryNode } from './tree';

/** Keeps every recursive walk of the tree well within the stack. */
export const MAX_NESTING = 200;

/** Reads the step that starts at `cells`, taking the rest of its block from `rows`. */
export function readStep(cells: Row, rows: RowCursor, place: Place): StepNode {
  if (!opensBlock(cells)) return isInlineIf(cells) ? readInlineIf(cells, place) : readSimpleStep(cells, place);
  if (place.depth >= MAX_NESTING) {
    skipBlock(rows);
    return invalidStep(cells, `Control structures cannot be nested more than ${MAX_NESTING} levels deep.`);
  }
  const inside = { ...place, depth: place.depth + 1, inFinally: false };
  switch (cells[0].text) {
    case 'FOR':
      return readBlock(readForHeader(cells), 'FOR loop', rows, { ...inside, inLoop: true });
    case 'WHILE':
      return readBlock(readWhileHeader(cells), 'WHILE loop', rows, { ...inside, inLoop: true });
    case 'GROUP':
      return readBlock(readGroupHeader(cells), 'GROUP', rows, inside);
    case 'IF':
      return readIf(cells, rows, inside);
    default:
      return readTry(cells, rows, inside);
  }
}

/** How the number of open blocks changes at this row. */
export function nestingChange(cells: Row): number {
  if (opensBlock(cells)) return 1;
  return isEnd(cells) ? -1 : 0;
}

function skipBlock(rows: RowCursor): void {
  let open = 1;
  while (open > 0) {
    const row = rows.next();
    open = row ? open + nestingChange(row) : 0;
  }
}

function readBody(rows: RowCursor, place: Place, startsBranch?: (row: Row) => boolean): StepNode[] {
  const belongs = (row: Row): boolean => !isEnd(row) && !startsBranch?.(row);
  const body: StepNode[] = [];
  for (let row = rows.nextIf(belongs); row; row = rows.nextIf(belongs)) body.push(readStep(row, rows, place));
  return body;
}

function isEnd([first]: Row): boolean {
  return first.text === 'END';
}

function readEnd(rows: RowCursor): Statement | undefined {
  const row = rows.nextIf(isEnd);
  return row && readBareMarker(row);
}

function readBlock<Header extends Statement & { readonly kind: StepNode['kind'] }>(
  header: Header,
  what: string,
  rows: RowCursor,
  place: Place,
): Header & { body: StepNode[]; end: Statement | undefined } {
  const body = readBody(rows, place);
  const end = readEnd(rows);
  const errors = [
    ...header.errors,
    ...emptyErrors(what, body),
    ...unclosedErrors(what, end),
    ...(header.kind === 'while' && place.templated ? templateErrors('WHILE', body) : []),
    ...(end?.errors ?? []),
  ];
  return Object.assign(header, { errors, body, end });
}

function startsIfBranch([first]: Row): boolean {
  return first.text === 'ELSE' || isElseIf(first);
}

function readIf(cells: Row, rows: RowCursor, place: Place): IfNode {
  const branches: IfBranchNode[] = [];
  for (let row: Row | undefined = cells; row; row = rows.nextIf(startsIfBranch)) {
    const header = readIfHeader(row);
    const body = readBody(rows, place, startsIfBranch);
    branches.push(completeBranch(header, body));
  }
  const end = readEnd(rows);
  const errors = gatherErrors(branches, [...ifOrderErrors(branches), ...unclosedErrors('IF', end)], end);
  return { kind: 'if', cells, line: cells[0].line, errors, inline: false, assign: [], branches, end };
}

function laterTryBranch([{ text }]: Row): TryBranchNode['type'] | undefined {
  return text === 'EXCEPT' || text === 'ELSE' || text === 'FINALLY' ? text : undefined;
}

function startsTryBranch(row: Row): boolean {
  return laterTryBranch(row) !== undefined;
}

function readTry(cells: Row, rows: RowCursor, place: Place): TryNode {
  const branches: TryBranchNode[] = [];
  for (let row: Row | undefined = cells; row; row = rows.nextIf(startsTryBranch)) {
    const header = readTryHeader(row, laterTryBranch(row) ?? 'TRY');
    const body = readBody(rows, { ...place, inFinally: header.type === 'FINALLY' }, startsTryBranch);
    branches.push(completeBranch(header, body));
  }
  const end = readEnd(rows);
  const whole = [
    ...tryOrderErrors(branches),
    ...unclosedErrors('TRY', end),
    ...(place.templated
      ? templateErrors(
          'TRY',
          branches.flatMap(({ body }) => body),
        )
      : []),
  ];
  return { kind: 'try', cells, line: cells[0].line, errors: gatherErrors(branches, whole, end), branches, end };
}
