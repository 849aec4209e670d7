"""What the engine's stand-ins do with Python's objects. See `bridge/python-objects.ts`."""

import copy
import operator
from collections.abc import Callable, Hashable, Iterator, Mapping
from numbers import Real
from typing import Any

from robopad.host import ABSENT
from robopad.output import Captured

_SYMBOLS = "== < <= > >= + - * / // % ** @ << >> & | ^"
_FUNCTIONS = "eq lt le gt ge add sub mul truediv floordiv mod pow matmul lshift rshift and_ or_ xor"
_OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    symbol: getattr(operator, name) for symbol, name in zip(_SYMBOLS.split(), _FUNCTIONS.split(), strict=True)
}
_UNARY: dict[str, Callable[[Any], Any]] = {"+": operator.pos, "-": operator.neg, "~": operator.invert, "abs": abs}

# Equal objects get the same number.
_hash_keys: dict[Hashable, int] = {}

type_of = type
is_true = bool
int_of = int
float_of = float
length = len
items_of = tuple
iterator_of = iter
round_to = round
set_attribute = setattr
contains = operator.contains
get_item = operator.getitem
set_item = operator.setitem
delete_item = operator.delitem


def _exact(text: str) -> str:
    """An object of a subclass would cross as a stand-in."""
    return str.__str__(text)


def plain_of(value: str | int | list[object]) -> object:
    if isinstance(value, str):
        return _exact(value)
    return int.__int__(value) if isinstance(value, int) else list(value)


def repr_of(value: object) -> str:
    return _exact(repr(value))


def str_of(value: object) -> str:
    return _exact(str(value))


def format_as(value: object, spec: str) -> str:
    return _exact(format(value, spec))


def compare(symbol: str, left: object, right: object) -> bool:
    return bool(_OPERATORS[symbol](left, right))


def binary(symbol: str, left: object, right: object) -> object:
    return _OPERATORS[symbol](left, right)


def unary(symbol: str, value: object) -> object:
    return _UNARY[symbol](value)


def copy_of(value: object, deep: bool) -> object:
    return copy.deepcopy(value) if deep else copy.copy(value)


def get_attribute(value: object, name: str) -> object:
    return getattr(value, name, ABSENT)


def call(function: Callable[..., object], args: tuple[object, ...], named: dict[str, object]) -> object:
    with Captured():
        return function(*args, **named)


def next_of(iterator: Iterator[object]) -> object:
    return next(iterator, ABSENT)


def entries_of(mapping: Mapping[object, object]) -> tuple[object, ...]:
    return tuple(mapping.items())


def hash_key(value: Hashable) -> int | float | str:
    """The plain number that the value equals, or else a text that only equal values have."""
    number = _hash_keys.setdefault(value, len(_hash_keys))
    if isinstance(value, int):
        return int(value)
    return float(value) if isinstance(value, Real) and float(value) == value else str(number)
