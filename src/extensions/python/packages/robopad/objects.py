"""What the engine's stand-ins do with Python's objects. See `bridge/python-objects.ts`."""

import copy
import operator
from collections.abc import Callable, Hashable, Iterator, Mapping
from datetime import date, datetime, timedelta, timezone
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


def plain_of(value: str | float | bytes | list[object] | date | timedelta) -> object:
    match value:
        case str():
            return _exact(value)
        case int():
            return int.__int__(value)
        case float():
            return float.__float__(value)
        case bytes():
            return bytes(memoryview(value))
        case datetime():
            # The engine has no zones with rules, so it gets the offset that the zone has at this moment.
            offset = value.utcoffset()
            zone = None if offset is None else timezone(offset, value.tzname() or "")
            return datetime.combine(value.date(), value.time(), zone)
        case date():
            return date(value.year, value.month, value.day)
        case timedelta():
            return timedelta(value.days, value.seconds, value.microseconds)
        case _:
            return list(value)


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


def hash_key(value: Hashable) -> int | float | str | tuple[str]:
    """The plain number that the value equals, the plain string in a tuple, or a text that only equal values have."""
    if isinstance(value, str) and value.__class__.__eq__ is str.__eq__:
        return (_exact(value),)
    number = _hash_keys.setdefault(value, len(_hash_keys))
    if isinstance(value, int):
        return int(value)
    return float(value) if isinstance(value, Real) and float(value) == value else str(number)
