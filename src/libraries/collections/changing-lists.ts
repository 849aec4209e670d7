import { keyword } from '../../engine/keywords/declare';
import { callMethod } from '../../expressions/call-method';
import { isSameOrEqual, sorted } from '../../values/compare';
import { deleteItem, extendList, setItem } from '../../values/items';
import { toList } from '../../values/iterate';
import { plainOf, type Value } from '../../values/value';
import { withinRange } from './indices';

export const changingListKeywords = [
  keyword({
    name: 'Append To List',
    args: ['list_: MutableSequence', '*values: object'],
    doc: 'Adds values to the end of a list and returns the list.',
    example:
      "VAR    @{order}    tea\nAppend To List    ${order}    milk    bun\nShould Be Equal    ${order}    ['tea', 'milk', 'bun']    type=list",
    run({ list_, values }) {
      if (Array.isArray(list_)) extendList(list_, values);
      else for (const value of values) callMethod(list_, 'append', [value]);
      return list_;
    },
  }),
  keyword({
    name: 'Insert Into List',
    args: ['list_: MutableSequence', 'index: int', 'value: object'],
    doc: 'Puts a value before the item at an index and returns the list.\n\nAn index past either end of the list means that end.',
    example:
      "VAR    @{order}    tea    bun\nInsert Into List    ${order}    1    milk\nShould Be Equal    ${order}    ['tea', 'milk', 'bun']    type=list",
    run({ list_, index, value }) {
      callMethod(list_, 'insert', [index, value]);
      return list_;
    },
  }),
  keyword({
    name: 'Set List Value',
    args: ['list_: MutableSequence', 'index: int', 'value: object'],
    doc: 'Replaces the item at an index and returns the list.\n\nFails if the list has no such index.',
    example:
      "VAR    @{order}    tea    bun\nSet List Value    ${order}    -1    cake\nShould Be Equal    ${order}    ['tea', 'cake']    type=list",
    run({ list_, index, value }) {
      withinRange(list_, index, () => setItem(list_, index, value));
      return list_;
    },
  }),
  keyword({
    name: 'Remove From List',
    args: ['list_: MutableSequence', 'index: int'],
    doc: 'Takes out the item at an index and returns that item.\n\nFails if the list has no such index. To remove by value, use `Remove Values From List`.',
    example:
      'VAR    @{queue}    Ada    Bo\n${first} =    Remove From List    ${queue}    0\nShould Be Equal    ${first}    Ada\nLength Should Be    ${queue}    1',
    run: ({ list_, index }) => withinRange(list_, index, () => callMethod(list_, 'pop', [index])),
  }),
  keyword({
    name: 'Remove Values From List',
    args: ['list_: MutableSequence', '*values: object'],
    doc: 'Takes out every item that equals one of the values and returns the list.\n\nA value that is not in the list is no error.',
    example:
      "VAR    @{order}    tea    bun    tea\nRemove Values From List    ${order}    tea    soup\nShould Be Equal    ${order}    ['bun']    type=list",
    run({ list_, values }) {
      const isUnwanted = (item: Value): boolean => values.some((value) => isSameOrEqual(item, value));
      if (Array.isArray(list_)) {
        const kept = list_.filter((item) => !isUnwanted(item));
        list_.length = 0;
        extendList(list_, kept);
      } else {
        for (const [index, item] of [...toList(list_).entries()].reverse()) {
          if (isUnwanted(item)) deleteItem(list_, BigInt(index));
        }
      }
      return list_;
    },
  }),
  keyword({
    name: 'Reverse List',
    args: ['list_: MutableSequence'],
    doc: 'Turns a list back to front and returns it.',
    example:
      "VAR    @{steps}    boil    pour\nReverse List    ${steps}\nShould Be Equal    ${steps}    ['pour', 'boil']    type=list",
    run({ list_ }) {
      callMethod(list_, 'reverse', []);
      return list_;
    },
  }),
  keyword({
    name: 'Sort List',
    args: ['list_: MutableSequence'],
    doc: 'Puts a list in ascending order and returns it.\n\nStrings go by character code, so ``Z`` comes before ``a`` and ``10`` before ``9``. Items that have no order between them, such as a string and a number, make it fail.',
    example:
      "VAR    @{order}    tea    bun    milk\nSort List    ${order}\nShould Be Equal    ${order}    ['bun', 'milk', 'tea']    type=list",
    run({ list_ }) {
      // Other mutable sequences need not have a `sort`.
      if (!Array.isArray(plainOf(list_))) return sorted(toList(list_));
      callMethod(list_, 'sort', []);
      return list_;
    },
  }),
];
