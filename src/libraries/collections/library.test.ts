import { expect, test } from 'vitest';
import { callKeyword } from '../../testing/call-keyword';

test.each([
  ['Append To List    (1,)    a', "[1, 'a']"],
  ['Append To List    ${{collections.deque([1])}}    a', "deque([1, 'a'])"],
  ['Insert Into List    [1, 2]    -9    a', "['a', 1, 2]"],
  ['Set List Value    [1, 2]    2    a', 'FAIL: IndexError: Given index 2 is out of the range 0-1.'],
  ['Remove From List    []    0', 'FAIL: IndexError: Given index 0 is out of the range 0--1.'],
  ["Remove Values From List    [1, 1.0, '1', 2]    ${1}", "['1', 2]"],
  ['Remove Values From List    ${{collections.deque([1, 2, 1])}}    ${1}', 'deque([2])'],
  ["Sort List    ['b', 'a', 'C']", "['C', 'a', 'b']"],
  ["Combine Lists    (1,)    {'a': 2}    [[3]]", "[1, 'a', [3]]"],
  ['Remove Duplicates    [1, True, [1], 1.0, [1], (1,), {1: 2}, {1: 2}]', '[1, [1], (1,), {1: 2}]'],
  ['Remove Duplicates    ${{[{1}, frozenset({1})]}}', '[{1}]'],
  ['Get Slice From List    (1, 2, 3)    -2', '(2, 3)'],
  ["Count Values In List    ['a', 'a', 'a']    a    1    -1", '1'],
  ["Get Index From List    ['a', 'b', 'a']    a    1", '2'],
  ["Get Index From List    ['a', 'b']    b    end=1", '-1'],
  ["List Should Contain Value    [1, 'b']    1", "FAIL: [ 1 | b ] does not contain value '1'."],
  ["List Should Not Contain Value    [['ß']]    ${{['SS']}}    Own    ignore_case=True", 'FAIL: Own'],
  [
    "List Should Not Contain Duplicates    ['b', 'A', 'a', 'B']    ignore_case=True",
    "FAIL: 'b' and 'a' found multiple times.",
  ],
  ['Lists Should Be Equal    [1]    []    Own', 'FAIL: Own\nLengths are different: 1 != 0'],
  [
    "Lists Should Be Equal    [1, 2]    ['1', 3]    names={1: 'size'}",
    'FAIL: Lists are different:\nIndex 0: 1 (integer) != 1 (string)\nIndex 1 (size): 2 != 3',
  ],
  ['Lists Should Be Equal    [[2, 1], [0]]    [[0], [1, 2]]    ignore_order=True', 'None'],
  ['List Should Contain Sub List    [1, [2]]    [[2], 3, [4]]', "FAIL: Following values are missing: '3' and '[4]'"],
  ["Get Matches    ['a b', 'AB', 1, 'abc']    ab    ignore_case=True    ignore_whitespace=True", "['a b', 'AB']"],
  ["Get Matches    ['abc', 'cab']    regexp=ab", "['abc']"],
  ["Get Match Count    ['A']    a    case_insensitive=False    ignore_case=True", '0'],
  ["Should Contain Match    ['a']    glob=b*", "FAIL: [ a ] does not contain match for pattern 'glob=b*'."],
  ["Should Not Contain Match    ['a']    ?", "FAIL: [ a ] contains match for pattern '?'."],
  ['Set To Dictionary    {}    ${1}    a    b=c', "{1: 'a', 'b': 'c'}"],
  [
    'Set To Dictionary    {}    a',
    'FAIL: ValueError: Adding data to a dictionary failed. There should be even number of key-value-pairs.',
  ],
  ['Pop From Dictionary    {}    a    ${EMPTY}', "''"],
  ['Pop From Dictionary    {}    a', "FAIL: Dictionary does not contain key 'a'."],
  ['Get From Dictionary    {}    a    default=${None}', 'None'],
  ['Get From Dictionary    {}    key=a', "FAIL: Dictionary does not contain key 'a'."],
  ['Get From Dictionary    ${{collections.defaultdict(list)}}    a', '[]'],
  ["Get Dictionary Items    {'b': [1], 2: 3}", "['b', [1], 2, 3]"],
  [
    "Dictionary Should Contain Key    {'a': 1}    A    ignore_case=values",
    "FAIL: Dictionary does not contain key 'A'.",
  ],
  ["Dictionary Should Not Contain Key    {'a': 1}    A    ignore_case=keys", "FAIL: Dictionary contains key 'A'."],
  [
    "Dictionary Should Contain Value    {1: 'a'}    A    ignore_case=keys",
    "FAIL: Dictionary does not contain value 'A'.",
  ],
  ["Dictionary Should Not Contain Value    {1: 'a'}    A    ignore_case=yes", "FAIL: Dictionary contains value 'A'."],
  ["Dictionary Should Contain Item    {'a': 1}    a    2", "FAIL: Value of dictionary key 'a' does not match: 1 != 2"],
  [
    "Dictionaries Should Be Equal    {'a': 1}    {'b': 1}",
    "FAIL: Following keys missing from first dictionary: 'b'\nFollowing keys missing from second dictionary: 'a'",
  ],
  ["Dictionaries Should Be Equal    {1: [{'id': 1}]}    {1: [{'id': 2}]}    ignore_keys=['id']", 'None'],
  [
    'Dictionaries Should Be Equal    {(2, 1): 0}    {(1, 2): 0}    Own    False    ignore_value_order=True',
    'FAIL: Own',
  ],
  [
    "Dictionaries Should Be Equal    {'x': 1, 'X': 1}    {}    ignore_case=True",
    "FAIL: Dictionary {'x': 1, 'X': 1} contains multiple keys that are normalized to 'x'. Try normalizing only dictionary values like 'ignore_case=values'.",
  ],
  [
    'Dictionary Should Contain Sub Dictionary    {1: 2, 3: 4}    {3: 5}',
    'FAIL: Following keys have different values:\nKey 3: 4 != 5',
  ],
])('%s gives %s', async (call, outcome) => {
  expect((await callKeyword('Collections', call)).outcome).toBe(outcome);
});

test.each([
  ["Log List    ['a']", ['INFO: List has one item:\na']],
  ["Log List    ['a', 2]    warn", ['WARN: List length is 2 and it contains following items:\n0: a\n1: 2']],
  ['Log Dictionary    {}', ['INFO: Dictionary is empty.']],
  ["Log Dictionary    {'a': 1}", ['INFO: Dictionary has one item:\na: 1']],
  ["Log Dictionary    {'b': 1, 'a': 2}", ['INFO: Dictionary size is 2 and it contains following items:\na: 2\nb: 1']],
  ['Remove Duplicates    [1, 1]', ['INFO: 1 duplicate removed.']],
  ['List Should Not Contain Duplicates    [1, 1, 1]', ["INFO: '1' found 3 times."]],
  [
    "Remove From Dictionary    {'a': 1}    a    a",
    ["INFO: Removed item with key 'a' and value '1'.", "INFO: Key 'a' not found."],
  ],
  [
    'Get Slice From List    []    ${EMPTY}',
    [
      "WARN: Using an empty string as a start index with the 'Get Slice From List' keyword is deprecated. Use '0' instead.",
    ],
  ],
])('%s logs %j', async (call, messages) => {
  expect((await callKeyword('Collections', call)).messages).toEqual(messages);
});
