/** A file as checks see it: rows of cells, without comments and layout. */
import { unitsOf } from '../../../language/analysis/rows';
import { fileKindOf, isRobotData } from '../../../language/file-kinds';
import { parse } from '../../../syntax/parse';
import { tokenize } from '../../../syntax/tokenize';
import type { Definition } from '../../../syntax/tree';
import { textOf } from '../../file-text';
import type { FileContent } from '../../project';

export interface SourceRow {
  readonly line: number;
  /** In a file that is not Robot Framework's, the whole line is one cell. */
  readonly cells: readonly string[];
}

export interface Source {
  readonly path: string;
  readonly rows: readonly SourceRow[];
  readonly definitions: readonly (Definition & { readonly rows: readonly SourceRow[] })[];
}

export function readSource(path: string, content: FileContent): Source {
  const text = textOf(content);
  if (!isRobotData(path)) {
    const lines = text.split('\n').map((line, index) => ({ line: index + 1, cells: [line.trim()] }));
    return { path, rows: lines.filter(({ cells }) => cells[0] !== ''), definitions: [] };
  }
  const tree = parse(text, { kind: fileKindOf(path) });
  // Only the parser knows what is prose: documentation, and whatever is in a comment section.
  const prose = new Set(
    tree.tokens.filter(({ type }) => type === 'comment' || type === 'documentation').map(({ offset }) => offset),
  );
  const rows = tokenize(text).rows.flatMap((row) => {
    const cells = row.filter((cell) => cell.text !== '' && !prose.has(cell.offset));
    return cells[0] ? [{ line: cells[0].line, cells: cells.map((cell) => withoutAssignMark(cell.text)) }] : [];
  });
  const rowsByLine = new Map(rows.map((row) => [row.line, row]));
  return { path, rows, definitions: unitsOf(tree).map((each) => ({ ...each, rows: bodyRows(each, rowsByLine) })) };
}

/** The first step may be on the line of the name. */
function bodyRows({ line, endLine }: Definition, rowsByLine: ReadonlyMap<number, SourceRow>): SourceRow[] {
  const below = Array.from({ length: endLine - line }, (_, index) => rowsByLine.get(line + 1 + index) ?? []).flat();
  const cells = rowsByLine.get(line)?.cells.slice(1) ?? [];
  return cells.length > 0 ? [{ line, cells }, ...below] : below;
}

export function withoutAssignMark(cell: string): string {
  return cell.replace(/^([$@&]\{.*\}) ?=$/, '$1');
}
