import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { plural } from '../../text/wording';
import { isSameOrEqual } from '../../values/compare';
import { PySlice } from '../../values/containers/slice';
import { deepCopy, shallowCopy } from '../../values/copy';
import { extendList, getItem } from '../../values/items';
import { toList } from '../../values/iterate';
import { str } from '../../values/repr';
import { joinShown } from '../../values/text-builder';
import type { Value } from '../../values/value';
import { LEVEL_ARGUMENT } from '../log-level';
import { withinRange } from './indices';
import { Tally } from './tally';

const RANGE_ARGUMENTS = ["start: int | Literal[''] = 0", 'end: int | None = None'] as const;
const RANGE_DOC = '``start`` and ``end`` limit the search to a part of the list.';

export const readingListKeywords = [
  keyword({
    name: 'Convert To List',
    args: ['item: object'],
    doc: 'Returns a new list of the items of anything that can be iterated.\n\nA string gives its characters and a dictionary its keys.',
    example: "${letters} =    Convert To List    tea\nShould Be Equal    ${letters}    ['t', 'e', 'a']    type=list",
    run: ({ item }) => toList(item),
  }),
  keyword({
    name: 'Combine Lists',
    args: ['*lists: Sequence | Mapping | Set'],
    doc: 'Returns a new list with the items of all the given lists, one list after another.',
    example:
      "${all} =    Combine Lists    ['tea']    ['bun', 'jam']\nShould Be Equal    ${all}    ['tea', 'bun', 'jam']    type=list",
    run({ lists }) {
      const combined: Value[] = [];
      for (const list of lists) extendList(combined, toList(list));
      return combined;
    },
  }),
  keyword({
    name: 'Copy List',
    args: ['list_: Sequence', 'deepcopy: bool = False'],
    doc: 'Returns a copy of a list, which can be changed without touching the original.\n\nThe two still share the lists and dictionaries inside them, unless ``deepcopy`` is true.',
    example:
      'VAR    @{order}    tea\n${copy} =    Copy List    ${order}\nAppend To List    ${copy}    bun\nLength Should Be    ${order}    1',
    run: ({ list_, deepcopy }) => (deepcopy ? deepCopy(list_) : shallowCopy(list_)),
  }),
  keyword({
    name: 'Remove Duplicates',
    args: ['list_: Sequence'],
    doc: 'Returns a new list that keeps only the first of equal items.\n\nThe given list stays as it is. Logs how many items were left out.',
    example:
      "${kinds} =    Remove Duplicates    ['tea', 'bun', 'tea']\nShould Be Equal    ${kinds}    ['tea', 'bun']    type=list",
    run({ list_ }, context) {
      const items = toList(list_);
      const kept = new Tally(items).distinct.map(({ item }) => item);
      const removed = items.length - kept.length;
      context.log(`${removed} duplicate${plural(removed)} removed.`);
      return kept;
    },
  }),
  keyword({
    name: 'Get From List',
    args: ['list_: Sequence', 'index: int'],
    doc: 'Returns the item at an index.\n\nFails if the list has no such index. ``${list}[index]`` does the same without a keyword.',
    example: "${last} =    Get From List    ['tea', 'bun']    -1\nShould Be Equal    ${last}    bun",
    run: ({ list_, index }) => withinRange(list_, index, () => getItem(list_, index)),
  }),
  keyword({
    name: 'Get Slice From List',
    args: ['list_: Sequence', ...RANGE_ARGUMENTS],
    doc: 'Returns the items from ``start`` up to, but without, ``end``.\n\nAn index past either end of the list means that end.',
    example:
      "${rest} =    Get Slice From List    ['tea', 'bun', 'jam']    1\nShould Be Equal    ${rest}    ['bun', 'jam']    type=list",
    run: ({ list_, start, end }, context) =>
      getItem(list_, new PySlice(startIndex(start, 'Get Slice From List', context), end)),
  }),
  keyword({
    name: 'Count Values In List',
    args: ['list_: Sequence', 'value: object', 'start: int = 0', 'end: int | None = None'],
    doc: `Returns how many items equal a value.\n\n${RANGE_DOC}`,
    example: "${teas} =    Count Values In List    ['tea', 'bun', 'tea']    tea\nShould Be Equal    ${teas}    ${2}",
    run: ({ list_, value, start, end }) =>
      BigInt(itemsBetween(list_, start, end).filter((item) => isSameOrEqual(item, value)).length),
  }),
  keyword({
    name: 'Get Index From List',
    args: ['list_: Sequence', 'value: object', ...RANGE_ARGUMENTS],
    doc: `Returns the index of the first item that equals a value, or -1 if none does.\n\n${RANGE_DOC}`,
    example: "${index} =    Get Index From List    ['tea', 'bun']    bun\nShould Be Equal    ${index}    ${1}",
    run({ list_, value, start, end }, context) {
      const from = startIndex(start, 'Get Index From List', context);
      const offset = itemsBetween(list_, from, end).findIndex((item) => isSameOrEqual(item, value));
      return offset < 0 ? -1n : from + BigInt(offset);
    },
  }),
  keyword({
    name: 'Log List',
    args: ['list_: Sequence', LEVEL_ARGUMENT],
    doc: 'Logs the length of a list and then each item on a line of its own.',
    example: "Log List    ['tea', 'bun']",
    run: ({ list_, level }, context) => context.log(describeList(toList(list_)), level),
  }),
];

function startIndex(start: bigint | '', keywordName: string, context: KeywordContext): bigint {
  if (start !== '') return start;
  context.log(
    `Using an empty string as a start index with the '${keywordName}' keyword is deprecated. Use '0' instead.`,
    'WARN',
  );
  return 0n;
}

function itemsBetween(list: Value, start: bigint, end: bigint | null): Value[] {
  return new PySlice(start, end).pick(Array.isArray(list) ? list : toList(list));
}

function describeList(items: readonly Value[]): string {
  if (items.length === 0) return 'List is empty.';
  if (items.length === 1) return `List has one item:\n${str(items[0] ?? null)}`;
  const lines = joinShown(items, '\n', (item, index) => `${index}: ${str(item)}`);
  return `List length is ${items.length} and it contains following items:\n${lines}`;
}
