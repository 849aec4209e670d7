import { expect, test } from 'vitest';
import { runWithLibrary, verdictsOf } from './fixtures/run-python';

const LIBRARY = `
from datetime import date
from enum import Enum
from typing import Literal, TypedDict
from robot.api import TypeInfo
from robot.api.deco import keyword

Size = Enum('Size', 'SMALL EXTRA_LARGE')
class Order(TypedDict):
    cups: int
    size: Size

def _day(text: str):
    return date(*map(int, reversed(text.split('.'))))

ROBOT_LIBRARY_CONVERTERS = {date: _day}

def _show(value): raise AssertionError(repr(value))
def size(value: Size): _show(value)
def order(value: Order): _show(value)
def days(value: list[date]): _show(value)
def choice(value: Literal['on', 1] | None): _show(value)
def like_default(value=1): _show(value)
@keyword(types=None)
def unconverted(value: int = 1): _show(value)
def by_hand(value): _show(TypeInfo.from_type_hint('dict[str, int]').convert(value))
`;

test('arguments are converted by hints, defaults and custom converters', async () => {
  const expected = {
    'Size    extra-large': '<Size.EXTRA_LARGE: 2>',
    'Size    huge':
      "ValueError: Argument 'value' got value 'huge' that cannot be converted to Size: Size does not have member 'huge'. Available: 'EXTRA_LARGE' and 'SMALL'",
    "Order    {'cups': '2', 'size': 'small'}": "{'cups': 2, 'size': <Size.SMALL: 1>}",
    "Order    {'cups': 2}":
      "ValueError: Argument 'value' got value '{'cups': 2}' that cannot be converted to Order: Required item 'size' missing.",
    "Days    ['24.12.2026']": '[datetime.date(2026, 12, 24)]',
    'Days    [1]':
      "ValueError: Argument 'value' got value '[1]' that cannot be converted to list[date]: Item '0' got value '1' (integer) that cannot be converted to date.",
    'Choice    ON': "'on'",
    'Choice    none': 'None',
    'Like Default    1.5': '1.5',
    'Unconverted    2': "'2'",
    "By Hand    {1: '2'}": "{'1': 2}",
  };
  expect(await verdictsOf(LIBRARY, Object.keys(expected))).toEqual(expected);
});

test('a typed dictionary may name a class that only type checkers import', async () => {
  const source = `
from typing import TYPE_CHECKING, NotRequired, TypedDict
if TYPE_CHECKING: from shop import Cup
class Order(TypedDict):
    cup: Cup
    count: NotRequired[int]
def order(value: Order): raise AssertionError(value)`;
  expect((await runWithLibrary(source, "Order    {'cup': 'big', 'count': '2'}")).message).toBe(
    "{'cup': 'big', 'count': 2}",
  );
});

test("a converter's failure is logged with its own frames, once", async () => {
  const { log } = await runWithLibrary(
    'def _bad(text): raise ValueError("no")\nROBOT_LIBRARY_CONVERTERS = {complex: _bad}\ndef use(value: complex): pass',
    'Use    x',
    { options: { logLevel: 'DEBUG' } },
  );
  expect(log.at(-1)).toMatch(/^ {2}DEBUG: Traceback.*File "\/project\/lib.py", line 1, in _bad/s);
  expect(log.at(-1)?.match(/^ValueError.*/gm)).toEqual([
    'ValueError: no',
    "ValueError: Argument 'value' got value 'x' that cannot be converted to complex: no",
  ]);
});

test("Should Be Equal takes Python's type hints", async () => {
  const expected = {
    'Should Be Equal    Cat    cat    type=${{typing.Literal["Dog", "Cat"]}}': 'PASS',
    'Should Be Equal    ${{lib.Size.SMALL}}    small    type=${{lib.Size}}': 'PASS',
    'Should Be Equal    ${{lib.Size.SMALL}}    small    type=auto': 'PASS',
    'Should Be Equal    [1]    ["1"]    types=${{list[int]}}': 'PASS',
    'Should Be Equal    1.5    1.50    types=${{(int, float)}}': 'PASS',
    'Should Be Equal    a    a    types=${{threading.Thread}}': "TypeError: Unrecognized type 'Thread'.",
  };
  expect(await verdictsOf(LIBRARY, Object.keys(expected))).toEqual(expected);
});
