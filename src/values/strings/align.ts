import { textLength } from '../code-points';
import { checkTextLength } from '../limits';

/** Python's `str.ljust`, `str.rjust` and `str.center`. */
export function align(text: string, side: 'left' | 'right' | 'center', width: number, fill = ' '): string {
  checkTextLength(width);
  const room = Math.max(0, width - textLength(text));
  const before = side === 'left' ? 0 : side === 'right' ? room : (room >> 1) + (room & width & 1);
  return fill.repeat(before) + text + fill.repeat(room - before);
}

export function zeroFill(text: string, width: number): string {
  const sign = /^[-+]?/.exec(text)?.[0] ?? '';
  return sign + align(text.slice(sign.length), 'right', width - sign.length, '0');
}

export function expandTabs(text: string, size = 8): string {
  let result = '';
  let column = 0;
  for (const character of text) {
    const width = character !== '\t' ? 1 : size > 0 ? size - (column % size) : 0;
    checkTextLength(result.length + width);
    result += character === '\t' ? ' '.repeat(width) : character;
    column = character === '\n' || character === '\r' ? 0 : column + width;
  }
  return result;
}
