import type { KeywordContext } from '../../engine/keywords/context';
import { keyword } from '../../engine/keywords/declare';
import { KeywordFailure } from '../../engine/running/failure';
import { valueError } from '../../values/errors';
import { deleteItem, getItem, setItem } from '../../values/items';
import { contains, toList } from '../../values/iterate';
import { str } from '../../values/repr';
import type { Value } from '../../values/value';
import { hasDefault, LOOKUP_ARGUMENTS, LOOKUP_DOC, missingKey } from './lookup';
import { Tally } from './tally';

export const changingDictionaryKeywords = [
  keyword({
    name: 'Set To Dictionary',
    args: ['dictionary: MutableMapping', '*key_value_pairs: object', '**items: object'],
    doc: 'Adds or replaces items and returns the dictionary.\n\nWrite an item as ``key=value``, or as a key and a value in two cells, which also allows keys that are not strings.',
    example:
      "VAR    &{prices}    tea=3\nSet To Dictionary    ${prices}    tea=4    bun=2\nShould Be Equal    ${prices}    {'tea': '4', 'bun': '2'}    type=dict",
    run({ dictionary, key_value_pairs: cells, items }) {
      if (cells.length % 2 !== 0) {
        throw valueError('Adding data to a dictionary failed. There should be even number of key-value-pairs.');
      }
      for (let index = 0; index < cells.length; index += 2) {
        setItem(dictionary, cells[index] ?? null, cells[index + 1] ?? null);
      }
      for (const [key, value] of items.entries()) setItem(dictionary, key, value);
      return dictionary;
    },
  }),
  keyword({
    name: 'Remove From Dictionary',
    args: ['dictionary: MutableMapping', '*keys: object'],
    doc: 'Takes out the items that have the given keys and returns the dictionary.\n\nLogs what became of each key. A missing one is no error.',
    example:
      "VAR    &{prices}    tea=3    bun=2\nRemove From Dictionary    ${prices}    bun    soup\nShould Be Equal    ${prices}    {'tea': '3'}    type=dict",
    run: ({ dictionary, keys }, context) => removeKeys(dictionary, keys, context),
  }),
  keyword({
    name: 'Keep In Dictionary',
    args: ['dictionary: MutableMapping', '*keys: object'],
    doc: 'Takes out all items but those that have the given keys and returns the dictionary.\n\nA missing key is no error.',
    example:
      "VAR    &{prices}    tea=3    bun=2\nKeep In Dictionary    ${prices}    bun\nShould Be Equal    ${prices}    {'bun': '2'}    type=dict",
    run({ dictionary, keys }, context) {
      const kept = new Tally(keys);
      const others = toList(dictionary).filter((key) => !kept.has(key));
      return removeKeys(dictionary, others, context);
    },
  }),
  keyword({
    name: 'Pop From Dictionary',
    args: ['dictionary: MutableMapping', ...LOOKUP_ARGUMENTS],
    doc: `Takes out the item that has a key and returns its value.\n\n${LOOKUP_DOC}`,
    example:
      'VAR    &{prices}    tea=3\n${price} =    Pop From Dictionary    ${prices}    tea\nShould Be Equal    ${price}    3\nShould Be Empty    ${prices}',
    run({ dictionary, key, default: fallback }, _, given) {
      if (contains(dictionary, key)) return pop(dictionary, key);
      if (hasDefault(given)) return fallback;
      throw new KeywordFailure(missingKey(key));
    },
  }),
];

function pop(dictionary: Value, key: Value): Value {
  const value = getItem(dictionary, key);
  deleteItem(dictionary, key);
  return value;
}

function removeKeys(dictionary: Value, keys: readonly Value[], context: KeywordContext): Value {
  for (const key of keys) {
    if (contains(dictionary, key)) {
      const value = pop(dictionary, key);
      context.log(`Removed item with key '${str(key)}' and value '${str(value)}'.`);
    } else context.log(`Key '${str(key)}' not found.`);
  }
  return dictionary;
}
