/** What Tab and Enter type. It needs no parsed file, so the page can answer at once. */
import { SEPARATOR } from './ranges';

/** `before` is the line up to the cursor. Indentation goes to the next stop, and a gap becomes a whole separator. */
export function textForTab(before: string): string {
  if (before.trim() === '') return ' '.repeat(SEPARATOR.length - (before.length % SEPARATOR.length));
  const gap = before.length - before.trimEnd().length;
  return gap < SEPARATOR.length ? SEPARATOR.slice(gap) : SEPARATOR;
}

const OPENERS = new Set(['FOR', 'WHILE', 'TRY', 'EXCEPT', 'FINALLY', 'ELSE', 'ELSE IF', 'GROUP']);

/** The indentation of the line that Enter starts. */
export function indentAfter(before: string, linesAbove: readonly string[]): string {
  const content = before.trim();
  const indentation = before.slice(0, before.length - before.trimStart().length);
  if (content === '' || /^[*#|]|^\.\.\./.test(content)) return indentation;
  if (indentation.length > 1 || indentation === '\t') {
    const [first = '', ...rest] = content.split(/\s{2,}|\t/);
    const isBlockIf = first === 'IF' && (rest.length < 2 || rest[1]?.startsWith('#'));
    return OPENERS.has(first) || isBlockIf ? indentation + SEPARATOR : indentation;
  }
  return namesUnit(content, linesAbove) ? SEPARATOR : '';
}

/** Headers may be in any language, so an unknown one is judged by the line itself: a name stands alone. */
function namesUnit(content: string, linesAbove: readonly string[]): boolean {
  const header = linesAbove.findLast((line) => line.startsWith('*'));
  if (header === undefined || /setting|variable|comment/i.test(header)) return false;
  return /test case|task|keyword/i.test(header) || !/\s{2,}|\t|^[$@&]\{/.test(content);
}
