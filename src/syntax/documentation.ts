import type { Token } from './tokens';
import { isEscapedAt } from './variables';

/**
 * Joins the cells of documentation or metadata. Gaps between cells are kept, and so is indentation beyond that of the
 * rows before. Each row ends in a newline, unless it ends in a backslash or has written its own `\n`.
 */
export function joinDocumentation(cells: readonly Token[]): string {
  let text = '';
  let margin = -1;
  cells.forEach((cell, index) => {
    const previous = cells[index - 1];
    if (previous?.line === cell.line) {
      text += ' '.repeat(Math.max(1, cell.column - previous.column - previous.text.length));
    } else {
      if (margin > 0 && cell.column > margin) text += ' '.repeat(cell.column - margin);
      if (margin < 0 || (cell.column < margin && cell.text !== '')) margin = cell.column;
    }
    const endsInBackslash = isEscapedAt(cell.text, cell.text.length);
    const endsInNewline = cell.text.endsWith('n') && isEscapedAt(cell.text, cell.text.length - 1);
    text += endsInBackslash ? cell.text.slice(0, -1) : cell.text;
    if (cells[index + 1]?.line !== cell.line && !endsInBackslash && !endsInNewline) text += '\n';
  });
  return text.trimEnd();
}
