"""The values that never change, and so cross as copies. See `bridge/copied-values.ts`."""

import re
from collections import OrderedDict
from collections.abc import Callable, Sequence
from datetime import UTC, date, datetime, time, timedelta, timezone
from decimal import Decimal
from importlib import import_module
from operator import attrgetter
from pathlib import Path, PosixPath
from time import struct_time
from types import EllipsisType, NoneType
from typing import Any

from robot.utils.dotdict import DotDict
from robot.utils.secret import Secret

_CLOCK = ("hour", "minute", "second", "microsecond", "tzinfo", "fold")


def _with_plain_zone(*names: str) -> Callable[[Any], Sequence[object] | None]:
    parts = attrgetter(*names)
    return lambda value: parts(value) if type(value.tzinfo) in (NoneType, timezone) else None


# `None` keeps the value in Python.
PARTS: dict[type, Callable[[Any], Sequence[object] | None]] = {
    tuple: lambda value: value,
    frozenset: tuple,
    bytes: lambda value: [value.decode("latin-1")],
    complex: attrgetter("real", "imag"),
    range: attrgetter("start", "stop", "step"),
    slice: attrgetter("start", "stop", "step"),
    EllipsisType: lambda _: [],
    Decimal: lambda value: [str(value)],
    PosixPath: lambda value: [str(value)],
    date: attrgetter("year", "month", "day"),
    time: _with_plain_zone(*_CLOCK),
    datetime: _with_plain_zone("year", "month", "day", *_CLOCK),
    timedelta: attrgetter("days", "seconds", "microseconds"),
    timezone: lambda zone: [] if zone is UTC else zone.__getinitargs__(),
}

BUILDERS: dict[str, Callable[[list[Any]], object]] = {
    "tuple": tuple,
    "frozenset": frozenset,
    "bytes": lambda parts: parts[0].encode("latin-1"),
    "complex": lambda parts: complex(*parts),
    "range": lambda parts: range(*parts),
    "slice": lambda parts: slice(*parts),
    "ellipsis": lambda _: ...,
    "Decimal": lambda parts: Decimal(*parts),
    "PosixPath": lambda parts: Path(*parts),
    "date": lambda parts: date(*parts),
    "time": lambda parts: time(*parts[:-1], fold=parts[-1]),
    "datetime": lambda parts: datetime(*parts[:-1], fold=parts[-1]),
    "timedelta": lambda parts: timedelta(*parts),
    "timezone": lambda parts: timezone(*parts) if parts else UTC,
    "Pattern": lambda parts: re.compile(parts[0], parts[1]),
    "RegexFlag": lambda parts: re.RegexFlag(parts[0]),
    "UUID": lambda parts: import_module("uuid").UUID(*parts),
    "struct_time": lambda parts: struct_time(tuple(parts)),
}

# The classes that the engine has too.
SHARED_TYPES: frozenset[type] = frozenset(
    {
        *(object, type, NoneType, bool, int, float, complex, str, bytes, bytearray),
        *(list, tuple, range, dict, set, frozenset, OrderedDict, DotDict),
        *(Decimal, Path, PosixPath, Secret, date, time, datetime, timedelta, timezone),
    }
)
