import { textLength } from '../code-points';
import { checkTextLength } from '../limits';
import { TextBuilder } from '../text-builder';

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
  const builder = new TextBuilder();
  let column = 0;
  for (const [piece] of text.matchAll(/[\t\n\r]|[^\t\n\r]+/g)) {
    const shown = piece !== '\t' ? piece : size > 0 ? align('', 'left', size - (column % size)) : '';
    builder.add(shown);
    column = piece === '\n' || piece === '\r' ? 0 : column + textLength(shown);
  }
  return builder.text();
}
