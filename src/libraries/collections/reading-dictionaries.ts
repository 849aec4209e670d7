import { keyword } from '../../engine/keywords/declare';
import { sorted } from '../../values/compare';
import { entriesOf, PyDict } from '../../values/containers/dict';
import { deepCopy, shallowCopy } from '../../values/copy';
import { isPyError, PyError } from '../../values/errors';
import { getItem } from '../../values/items';
import { toList } from '../../values/iterate';
import { str } from '../../values/repr';
import { joinShown } from '../../values/text-builder';
import type { Value } from '../../values/value';
import { LEVEL_ARGUMENT } from '../log-level';
import { hasDefault, LOOKUP_ARGUMENTS, LOOKUP_DOC, missingKey } from './lookup';

const LISTING = ['dictionary: Mapping', 'sort_keys: bool = True'] as const;
const ORDER_DOC =
  "The order is that of the sorted keys. It is the dictionary's own when ``sort_keys`` is false or the keys cannot be sorted.";

export const readingDictionaryKeywords = [
  keyword({
    name: 'Convert To Dictionary',
    args: ['item: object'],
    doc: 'Returns a plain Python dictionary made from any mapping or from pairs of a key and a value.',
    example: "${prices} =    Convert To Dictionary    ${{[('tea', 3)]}}\nShould Be Equal    ${prices}[tea]    ${3}",
    run: ({ item }) => new PyDict(entriesOf(item)),
  }),
  keyword({
    name: 'Copy Dictionary',
    args: ['dictionary: Mapping', 'deepcopy: bool = False'],
    doc: 'Returns a copy of a dictionary, which can be changed without touching the original.\n\nThe two still share the lists and dictionaries inside them, unless ``deepcopy`` is true.',
    example:
      'VAR    &{prices}    tea=3\n${sale} =    Copy Dictionary    ${prices}\nSet To Dictionary    ${sale}    tea=2\nShould Be Equal    ${prices}[tea]    3',
    run: ({ dictionary, deepcopy }) => (deepcopy ? deepCopy(dictionary) : shallowCopy(dictionary)),
  }),
  keyword({
    name: 'Get From Dictionary',
    args: ['dictionary: Mapping', ...LOOKUP_ARGUMENTS],
    doc: `Returns the value of a key.\n\n${LOOKUP_DOC}`,
    example:
      'VAR    &{prices}    tea=3\n${price} =    Get From Dictionary    ${prices}    water    default=free\nShould Be Equal    ${price}    free',
    run({ dictionary, key, default: fallback }, _, given) {
      try {
        return getItem(dictionary, key);
      } catch (cause) {
        if (!isPyError(cause, 'KeyError')) throw cause;
        if (hasDefault(given)) return fallback;
        throw new PyError('RuntimeError', missingKey(key), { cause });
      }
    },
  }),
  keyword({
    name: 'Get Dictionary Keys',
    args: LISTING,
    doc: `Returns the keys of a dictionary as a list.\n\n${ORDER_DOC}`,
    example:
      "${names} =    Get Dictionary Keys    {'tea': 3, 'bun': 2}\nShould Be Equal    ${names}    ['bun', 'tea']    type=list",
    run: ({ dictionary, sort_keys }) => keysOf(dictionary, sort_keys),
  }),
  keyword({
    name: 'Get Dictionary Values',
    args: LISTING,
    doc: `Returns the values of a dictionary as a list.\n\n${ORDER_DOC}`,
    example:
      "${prices} =    Get Dictionary Values    {'tea': 3, 'bun': 2}    sort_keys=False\nShould Be Equal    ${prices}    [3, 2]    type=list",
    run: ({ dictionary, sort_keys }) => keysOf(dictionary, sort_keys).map((key) => getItem(dictionary, key)),
  }),
  keyword({
    name: 'Get Dictionary Items',
    args: LISTING,
    doc: `Returns one flat list in which each key of a dictionary is followed by its value.\n\n${ORDER_DOC}`,
    example:
      "${items} =    Get Dictionary Items    {'tea': 3, 'bun': 2}\nShould Be Equal    ${items}    ['bun', 2, 'tea', 3]    type=list",
    run: ({ dictionary, sort_keys }) => keysOf(dictionary, sort_keys).flatMap((key) => [key, getItem(dictionary, key)]),
  }),
  keyword({
    name: 'Log Dictionary',
    args: ['dictionary: Mapping', LEVEL_ARGUMENT],
    doc: 'Logs the size of a dictionary and then each item on a line of its own, sorted by key.',
    example: "Log Dictionary    {'tea': 3, 'bun': 2}",
    run({ dictionary, level }, context) {
      const keys = keysOf(dictionary, true);
      const lines = joinShown(keys, '', (key) => `\n${str(key)}: ${str(getItem(dictionary, key))}`);
      context.log(describeSize(keys.length) + lines, level);
    },
  }),
];

function keysOf(dictionary: Value, sort: boolean): Value[] {
  const keys = toList(dictionary);
  try {
    return sort ? sorted(keys) : keys;
  } catch (error) {
    if (isPyError(error, 'TypeError')) return keys;
    throw error;
  }
}

function describeSize(size: number): string {
  if (size === 0) return 'Dictionary is empty.';
  return size === 1 ? 'Dictionary has one item:' : `Dictionary size is ${size} and it contains following items:`;
}
