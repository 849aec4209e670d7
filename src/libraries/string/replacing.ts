import { keyword } from '../../engine/keywords/declare';
import { replace } from '../../values/strings/search';
import { openText, STRING_ARGUMENT } from './text-kind';

export const replacingKeywords = [
  keyword({
    name: 'Replace String',
    args: [STRING_ARGUMENT, 'search_for: str | bytes', 'replace_with: str | bytes', 'count: int = -1'],
    doc: 'Returns the string with ``replace_with`` in the place of each ``search_for``.\n\nBoth are taken literally. A ``count`` that is not negative limits how many are replaced, from the start.',
    example:
      '${order} =    Replace String    tea and tea    tea    milk    count=1\nShould Be Equal    ${order}    milk and tea',
    run({ string, search_for, replace_with, count }) {
      const [text, kind] = openText(string);
      return kind.write(replace(text, kind.read(search_for), kind.read(replace_with), Number(count)));
    },
  }),
  keyword({
    name: 'Remove String',
    args: [STRING_ARGUMENT, '*removables: str | bytes'],
    doc: 'Returns the string without any occurrence of the given strings.\n\nThey are taken literally, and removed one after another.',
    example: '${digits} =    Remove String    (040) 123    (    )    ${SPACE}\nShould Be Equal    ${digits}    040123',
    run({ string, removables }) {
      const [text, kind] = openText(string);
      return kind.write(removables.map(kind.read).reduce((rest, removable) => replace(rest, removable, ''), text));
    },
  }),
];
