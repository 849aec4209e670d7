import { split, splitLines } from '../../values/strings/split';
import { strip, stripStart } from '../../values/strings/trim';
import { joinShown } from '../../values/text-builder';
import { PyModule } from '../module';
import { declineOptions, onlyText } from './unsupported';

export function createTextwrap(): PyModule {
  return new PyModule('textwrap', {
    inPython: {
      'dedent(text)': (text) => dedent(onlyText(text, 'textwrap.dedent')),
      'indent(text, prefix, predicate?)': (text, prefix, predicate?) => {
        declineOptions('textwrap.indent', { predicate });
        const margin = onlyText(prefix, 'textwrap.indent');
        const lines = splitLines(onlyText(text, 'textwrap.indent'), true);
        return joinShown(lines, '', (line) => (strip(line) ? margin + line : line));
      },
    },
  });
}

function dedent(text: string): string {
  const lines = split(text, '\n').map((line) => (strip(line) ? line : ''));
  const margins = lines.filter(Boolean).map((line) => line.slice(0, line.length - stripStart(line, ' \t').length));
  const width = margins.reduce((shared, margin) => {
    let length = 0;
    while (length < shared && margin[length] === margins[0]?.[length]) length++;
    return length;
  }, margins[0]?.length ?? 0);
  return lines.map((line) => line.slice(width)).join('\n');
}
