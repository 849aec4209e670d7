"""Which converter a class gets: one that its library registered, or else the standard one of its nearest kind."""

import inspect
from collections.abc import Callable, Mapping, MutableMapping, MutableSequence, Sequence, Set
from datetime import date, datetime, timedelta
from decimal import Decimal
from enum import Enum
from numbers import Integral, Real
from os import PathLike
from pathlib import Path, PurePath
from types import NoneType
from typing import Any, Literal, NamedTuple, Union, get_args, get_origin, get_type_hints

from robot.utils.misc import seq2str
from robot.utils.robottypes import is_dict_like, type_name
from robot.utils.secret import Secret

# The engine's converters, with the classes whose subclasses they also serve. The first that fits is used.
_STANDARD: tuple[tuple[str, type, type], ...] = (
    ("str", str, str),
    ("bool", bool, bool),
    ("int", int, Integral),
    ("float", float, Real),
    ("decimal", Decimal, Decimal),
    ("bytes", bytes, bytes),
    ("bytearray", bytearray, bytearray),
    ("datetime", datetime, datetime),
    ("date", date, date),
    ("timedelta", timedelta, timedelta),
    ("path", Path, PurePath),
    ("path", Path, PathLike),
    ("none", NoneType, NoneType),
    ("secret", Secret, Secret),
    ("list", list, list),
    ("tuple", tuple, tuple),
    ("mutablesequence", MutableSequence, MutableSequence),
    ("sequence", Sequence, Sequence),
    ("dict", dict, dict),
    ("mutablemapping", MutableMapping, MutableMapping),
    ("mapping", Mapping, Mapping),
    ("frozenset", frozenset, frozenset),
    ("set", set, set),
    ("Set", Set, Set),
)
_SPECIAL: tuple[tuple[str, object], ...] = (("any", Any), ("object", object), ("union", Union), ("literal", Literal))


class CustomConverter(NamedTuple):
    target: type
    convert: Callable[..., object]
    value_types: tuple[type, ...]
    takes_library: bool


class CustomConverters:
    """A library's `ROBOT_LIBRARY_CONVERTERS`. Those that cannot be used are left out, and listed in `problems`."""

    def __init__(self, given: Any) -> None:
        self._converters: dict[type, CustomConverter] = {}
        self.problems: list[str] = []
        if not is_dict_like(given):
            self.problems.append(f"Custom converters must be given as a dictionary, got {type_name(given)}.")
            return
        for cls, function in given.items():
            try:
                self._converters[cls] = _read_converter(cls, function)
            except TypeError as error:
                self.problems.append(str(error))

    def find(self, cls: type) -> CustomConverter | None:
        bases = (base for base in self._converters if not is_typed_dict(base) and issubclass(cls, base))
        return self._converters.get(cls) or next((self._converters[base] for base in bases), None)


def is_typed_dict(cls: type) -> bool:
    """Also those of `typing_extensions`."""
    return hasattr(cls, "__required_keys__") and issubclass(cls, dict)


def choose_converter(hint: object, custom: CustomConverters | None) -> dict[str, object]:
    """The `converter` and `derived` of a `PythonType`."""
    if special := next((name for name, form in _SPECIAL if hint is form), None):
        return {"converter": special}
    return _choose_for_class(hint, custom) if inspect.isclass(hint) else {}


def _choose_for_class(hint: type, custom: CustomConverters | None) -> dict[str, object]:
    if converter := custom and custom.find(hint):
        return {"converter": "python", "label": type_name(converter.target)}
    if Enum in hint.__mro__:
        return {"converter": "python"}
    if is_typed_dict(hint):
        return {"converter": "TypedDict"}
    for name, exact, base in _STANDARD:
        if issubclass(hint, base):
            return {"converter": name, "derived": hint is not exact}
    return {}


def _read_converter(cls: object, function: Any) -> CustomConverter:
    if not isinstance(cls, type):
        raise TypeError(f"Custom converters must be specified using types, got {type_name(cls)} {cls!r}.")
    if function is None:
        return CustomConverter(cls, _refuser(cls), (), takes_library=False)
    if not callable(function):
        raise TypeError(f"Custom converters must be callable, converter for {cls.__name__} is {type_name(function)}.")
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:
        return CustomConverter(cls, function, (), takes_library=False)
    name = getattr(function, "__name__", type_name(function))
    positional = [each for each in parameters if each.kind <= each.VAR_POSITIONAL]
    mandatory = [each.name for each in positional if each.default is each.empty and each.kind != each.VAR_POSITIONAL]
    named = [each.name for each in parameters if each.kind == each.KEYWORD_ONLY and each.default is each.empty]
    if not positional:
        raise TypeError(f"Custom converters must accept one positional argument, '{name}' accepts none.")
    if len(mandatory) > 2:
        raise TypeError(
            f"Custom converters cannot have more than two mandatory arguments, '{name}' has {seq2str(mandatory)}."
        )
    if named:
        raise TypeError(
            f"Custom converters cannot have mandatory keyword-only arguments, '{name}' has {seq2str(named)}."
        )
    takes_library = len(mandatory) == 2 or positional[-1].kind == inspect.Parameter.VAR_POSITIONAL
    return CustomConverter(cls, function, _value_types(function, positional[0].name), takes_library)


def _refuser(cls: type) -> Callable[[object], object]:
    def refuse(value: object) -> object:
        raise TypeError(f"Only {cls.__name__} instances are accepted, got {type_name(value)}.")

    return refuse


def _value_types(function: Any, parameter: str) -> tuple[type, ...]:
    """What the converter's first parameter is declared to take. Nothing stands for anything."""
    try:
        hint = get_type_hints(function.__init__ if inspect.isclass(function) else function).get(parameter, Any)
    except Exception:
        return ()
    classes = [get_origin(member) or member for member in (get_args(hint) if get_origin(hint) is Union else [hint])]
    return tuple(classes) if all(isinstance(cls, type) and cls is not Any for cls in classes) else ()
