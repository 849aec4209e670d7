import { highlightLines } from '../../../syntax/highlight';
import { parse } from '../../../syntax/parse';
import { TOKEN_KINDS } from '../token-kinds';

export interface CodePiece {
  /** For `data-kind`, which code-colours.module.css gives the editor's colours. */
  readonly kind?: string;
  readonly text: string;
}

/** Code that is shown outside the editor. Without a section header it is taken for a test's steps. */
export function codePieces(code: string): CodePiece[] {
  const [lead, indent] = /^\*/m.test(code) ? [[], ''] : [['*** Test Cases ***', 'Test'], '    '];
  const lines = code
    .trimEnd()
    .split('\n')
    .map((line) => indent + line);
  const highlights = highlightLines(parse([...lead, ...lines].join('\n'))).slice(lead.length);
  return lines.flatMap((line, row) => {
    let done = indent.length;
    const pieces = (highlights[row] ?? []).flatMap(({ type, column, length }): CodePiece[] => {
      const gap = line.slice(done, column);
      done = column + length;
      return [{ text: gap }, { kind: TOKEN_KINDS[type], text: line.slice(column, done) }];
    });
    return [...pieces, { text: `${line.slice(done)}\n` }].filter(({ text }) => text !== '');
  });
}
