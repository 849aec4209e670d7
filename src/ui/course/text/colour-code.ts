import { highlightLines } from '../../../syntax/highlight';
import { parse } from '../../../syntax/parse';
import { TOKEN_KINDS } from '../../editor/token-kinds';

const TEST_START = '*** Test Cases ***\nTest\n';
const INDENT = '    ';

/** Code with the editor's kinds of token in `data-kind`. Without a section header it is taken for steps. */
export function colourRobotCode(code: string): HTMLElement {
  const lines = code.trimEnd().split('\n');
  const isFile = /^\*/m.test(code);
  const [shift, highlights] = isFile
    ? [0, highlightLines(parse(code))]
    : [INDENT.length, highlightLines(parse(TEST_START + lines.map((line) => INDENT + line).join('\n'))).slice(2)];
  const element = document.createElement('code');
  for (const [index, line] of lines.entries()) {
    let done = 0;
    for (const { type, column, length } of highlights[index] ?? []) {
      const [start, span] = [column - shift, document.createElement('span')];
      span.dataset.kind = TOKEN_KINDS[type];
      span.textContent = line.slice(start, start + length);
      element.append(line.slice(done, start), span);
      done = start + length;
    }
    element.append(`${line.slice(done)}\n`);
  }
  return element;
}
