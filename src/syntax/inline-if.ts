import { completeBranch, gatherErrors, ifOrderErrors, inlineIfErrors } from './block-errors';
import { isElseIf, readIfHeader, startsWithIf } from './block-headers';
import { RowCursor } from './row-cursor';
import { countAssigned, type Place, readSimpleStep } from './statements';
import { isRow, type Row, type Token } from './tokens';
import type { IfBranchNode, IfNode, StepNode } from './tree';

/** An inline IF inside another is already an error, so what lies much deeper need not have its own shape. */
const MAX_INLINE_DEPTH = 10;

export function isInlineIf(cells: Row): boolean {
  return cells.length > 2 && startsWithIf(cells);
}

export function readInlineIf(cells: Row, place: Place): IfNode {
  const parts = new RowCursor(splitIntoRows(cells));
  return readBranches(parts.next() ?? cells, parts, { ...place, depth: place.depth + 1, inFinally: false }, 1);
}

/** The rows that the same IF would have as a block. */
function splitIntoRows(cells: Row): Row[] {
  let current: Token[] = [];
  const parts = [current];
  const startPart = (): void => {
    current = [];
    parts.push(current);
  };
  let expectsCondition = false;
  for (const cell of cells) {
    const isCondition: boolean = expectsCondition;
    if (!isCondition && (cell.text === 'ELSE' || isElseIf(cell))) startPart();
    current.push(cell);
    if (isCondition || cell.text === 'ELSE') startPart();
    expectsCondition = !isCondition && (cell.text === 'IF' || isElseIf(cell));
  }
  return parts.flatMap((part) => (isRow(part) ? [part] : []));
}

function readBranches(cells: Row, parts: RowCursor, place: Place, depth: number): IfNode {
  const assign = cells.slice(0, countAssigned(cells));
  const branches: IfBranchNode[] = [];
  for (let row: Row | undefined = cells; row; row = parts.next()) {
    const header = readIfHeader(row, row === cells ? assign.length : 0);
    const body: StepNode[] = [];
    for (let part = parts.nextIf(isStep); part; part = parts.nextIf(isStep)) {
      const nests = depth < MAX_INLINE_DEPTH && startsWithIf(part);
      body.push(nests ? readBranches(part, parts, place, depth + 1) : readSimpleStep(part, place));
    }
    branches.push(completeBranch(header, body));
  }
  const errors = gatherErrors(branches, [...ifOrderErrors(branches), ...inlineIfErrors(branches, assign)], undefined);
  return { kind: 'if', cells, line: cells[0].line, errors, inline: true, assign, branches, end: undefined };
}

function isStep([first]: Row): boolean {
  return first.text !== 'ELSE' && !isElseIf(first);
}
