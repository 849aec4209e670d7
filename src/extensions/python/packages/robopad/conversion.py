"""The conversions that need Python: enumerations and custom converters. See `conversion.ts`."""

from collections import UserString
from collections.abc import Mapping, Sequence, Set
from enum import Enum
from numbers import Real
from os import PathLike, fsdecode
from typing import Any, cast

from robopad import failures
from robopad.converter_choice import CustomConverter, CustomConverters
from robopad.host import Data, Live
from robopad.type_info import TypeInfo, hints_of
from robot.errors import TimeoutExceeded
from robot.utils.error import ErrorDetails
from robot.utils.match import eq
from robot.utils.misc import seq2str

_WRONG_TYPE = Data({})


def is_instance(info: TypeInfo, value: object) -> bool:
    try:
        return isinstance(value, info.type)
    except TypeError:
        return False


def plain_value(value: Any) -> object:
    """An object of a subclass as the built-in value that the engine's converters know."""
    if isinstance(value, (str, UserString)):
        return "".join(map(str, value))
    if isinstance(value, PathLike):
        return fsdecode(cast("PathLike[str]", value))
    kinds: list[tuple[type, type]] = [(kind, kind) for kind in (int, float, bytes, bytearray, tuple, frozenset)]
    kinds += [(Real, float), (Mapping, dict), (Set, set), (Sequence, list)]
    return next((plain(value) for kind, plain in kinds if isinstance(value, kind)), value)


def recreate(original: Any, items: object) -> Data:
    """A collection of the same class, with the converted items."""
    try:
        return Data({"value": Live(original.__class__(items))})
    except Exception:
        return _refusal(ValueError("Cannot recreate object after converting items."))


def _refusal(error: ValueError) -> Data:
    return Data({"raised": failures.describe(error).content})


def describe_hint(hint: object) -> Data:
    return Data(TypeInfo.from_type_hint(hint).describe(None))


def fields(info: TypeInfo, converters: CustomConverters | None) -> Data:
    hints = hints_of(info.type)
    types = [(name, TypeInfo.from_type_hint(hint).describe(converters)) for name, hint in hints.items()]
    return Data({"types": types, "required": list(info.type.__required_keys__)})


def convert(info: TypeInfo, value: object, converters: CustomConverters | None, library: object) -> Data:
    custom = converters and converters.find(info.type)
    accepted = custom.value_types if custom else (str, int) if int in info.type.__mro__ else (str,)
    if accepted and not isinstance(value, accepted):
        return _WRONG_TYPE
    try:
        return Data({"value": Live(_apply(custom, value, library) if custom else _find_member(info.type, value))})
    except ValueError as error:
        return _refusal(error)


def _apply(converter: CustomConverter, value: object, library: object) -> object:
    try:
        return converter.convert(value, library) if converter.takes_library else converter.convert(value)
    except ValueError, TimeoutExceeded:
        raise
    except Exception as error:
        raise ValueError(ErrorDetails(error).message) from error


def _find_member(enum: type[Enum], value: Any) -> Enum:
    if isinstance(value, int):
        return _find_by_value(enum, value)
    members = enum.__members__
    if value in members:
        return members[value]
    names = sorted(members)
    matches = [name for name in names if eq(name, value, ignore="_-")]
    if len(matches) == 1:
        return members[matches[0]]
    if matches:
        raise ValueError(f"{enum.__name__} has multiple members matching '{value}'. Available: {seq2str(matches)}")
    if issubclass(enum, int):
        try:
            return _find_by_value(enum, int(value))
        except ValueError:
            names = [f"{name} ({members[name]})" for name in names]
    raise ValueError(f"{enum.__name__} does not have member '{value}'. Available: {seq2str(names)}")


def _find_by_value(enum: type[Enum], value: int) -> Enum:
    for member in enum:
        if member.value == value:
            return member
    values = sorted(member.value for member in enum)
    raise ValueError(f"{enum.__name__} does not have value '{value}'. Available: {seq2str(values)}")
