import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import type { ArgumentsOf } from '../../engine/keywords/signature-types';
import { getItem } from '../../values/items';
import { checkItemCount } from '../../values/limits';
import { partition, split, splitFromEnd } from '../../values/strings/split';
import { strip, stripEnd, stripStart } from '../../values/strings/trim';
import type { Value } from '../../values/value';
import { defaultIfEmpty, RANGE_ARGUMENTS, readRange } from './empty-arguments';
import { openText, STRING_ARGUMENT } from './text-kind';

const SPLIT_ARGUMENTS = [STRING_ARGUMENT, 'separator: str | bytes | None = None', 'max_split: int = -1'] as const;
const FETCH_ARGUMENTS = [STRING_ARGUMENT, 'marker: str | bytes'] as const;
const STRIPPERS = { left: stripStart, right: stripEnd, both: strip };

export const cuttingKeywords = [
  keyword({
    name: 'Split String',
    args: SPLIT_ARGUMENTS,
    doc: 'Returns the parts between the separators as a list.\n\nWithout a ``separator``, any run of whitespace separates and no part is empty. ``max_split`` limits the number of cuts, and the last part then holds the rest.',
    example:
      "${parts} =    Split String    tea,milk,bun    ,    1\nShould Be Equal    ${parts}    ['tea', 'milk,bun']    type=list",
    run: (args, context) => splitWith(split, args, context),
  }),
  keyword({
    name: 'Split String From Right',
    args: SPLIT_ARGUMENTS,
    doc: 'Works as `Split String`, but counts the ``max_split`` cuts from the end.',
    example:
      "${parts} =    Split String From Right    menu.old.txt    .    1\nShould Be Equal    ${parts}    ['menu.old', 'txt']    type=list",
    run: (args, context) => splitWith(splitFromEnd, args, context),
  }),
  keyword({
    name: 'Split String To Characters',
    args: [STRING_ARGUMENT],
    doc: 'Returns the characters of a string as a list.',
    example:
      "${letters} =    Split String To Characters    tea\nShould Be Equal    ${letters}    ['t', 'e', 'a']    type=list",
    run({ string }) {
      const [text, kind] = openText(string);
      checkItemCount(text.length);
      return Array.from(text, kind.write);
    },
  }),
  keyword({
    name: 'Fetch From Left',
    args: FETCH_ARGUMENTS,
    doc: 'Returns what comes before the first ``marker``, or the whole string if it has none.',
    example: '${user} =    Fetch From Left    ada@example.com    @\nShould Be Equal    ${user}    ada',
    run({ string, marker }) {
      const [text, kind] = openText(string);
      return kind.write(partition(text, kind.read(marker))[0]);
    },
  }),
  keyword({
    name: 'Fetch From Right',
    args: FETCH_ARGUMENTS,
    doc: 'Returns what comes after the last ``marker``, or the whole string if it has none.',
    example: '${file} =    Fetch From Right    menus/2026/tea.txt    /\nShould Be Equal    ${file}    tea.txt',
    run({ string, marker }) {
      const [text, kind] = openText(string);
      // Markers that overlap are taken from the left, so searching from the end would not do.
      return kind.write(split(text, kind.read(marker)).at(-1) ?? text);
    },
  }),
  keyword({
    name: 'Get Substring',
    args: [STRING_ARGUMENT, ...RANGE_ARGUMENTS],
    doc: 'Returns the characters from ``start`` up to, but without, ``end``.\n\n``${string}[start:end]`` does the same without a keyword.',
    example: '${part} =    Get Substring    teapot    0    -3\nShould Be Equal    ${part}    tea',
    run: ({ string, start, end }, context) => getItem(string, readRange(start, end, context)),
  }),
  keyword({
    name: 'Strip String',
    args: [
      STRING_ARGUMENT,
      "mode: Literal['left', 'right', 'both', 'none'] = both",
      'characters: str | bytes | None = None',
    ],
    doc: 'Returns the string without the whitespace at its ends.\n\n``mode`` chooses the ends. With ``characters``, any of those are taken off instead, in whatever order they come.',
    example: '${word} =    Strip String    --tea!-    characters=!-\nShould Be Equal    ${word}    tea',
    run({ string, mode, characters }) {
      if (mode === 'none') return string;
      const [text, kind] = openText(string);
      return kind.write(STRIPPERS[mode](text, characters === null ? kind.whitespace : kind.read(characters)));
    },
  }),
];

function splitWith(cut: typeof split, args: ArgumentsOf<typeof SPLIT_ARGUMENTS>, context: KeywordContext): Value[] {
  const [text, kind] = openText(args.string);
  const separator = defaultIfEmpty('separator', args.separator, null, context);
  return cut(text, separator === null ? kind.words : kind.read(separator), Number(args.max_split)).map(kind.write);
}
