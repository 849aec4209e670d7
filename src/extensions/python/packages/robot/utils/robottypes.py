"""Telling and naming kinds of values."""

from collections import UserString
from collections.abc import Iterable, Mapping
from io import IOBase
from os import PathLike
from types import NoneType
from typing import Any, Literal, Union, get_args, get_origin

TRUE_STRINGS = {"TRUE", "YES", "ON", "1"}
FALSE_STRINGS = {"FALSE", "NO", "OFF", "0", "NONE", ""}

_WORDS: dict[type, str] = {str: "string", bool: "boolean", int: "integer", NoneType: "None", dict: "dictionary"}


def is_list_like(item: object) -> bool:
    return isinstance(item, Iterable) and not isinstance(item, (str, bytes, bytearray, UserString, IOBase))


def is_dict_like(item: object) -> bool:
    return isinstance(item, Mapping)


def is_string(item: object) -> bool:
    return isinstance(item, str)


def is_bytes(item: object) -> bool:
    return isinstance(item, (bytes, bytearray))


def is_integer(item: object) -> bool:
    return isinstance(item, int)


def is_number(item: object) -> bool:
    return isinstance(item, (int, float))


def is_pathlike(item: object) -> bool:
    return isinstance(item, PathLike)


def is_union(item: object) -> bool:
    return get_origin(item) is Union


def is_truthy(item: object) -> bool:
    """Words such as `no` and `off` are false, in any case."""
    return item.upper() not in FALSE_STRINGS if isinstance(item, str) else bool(item)


def is_falsy(item: object) -> bool:
    return not is_truthy(item)


def type_name(item: object, capitalize: bool = False) -> str:
    """The type of a value, or a type itself, as messages name it."""
    item = get_origin(item) or item
    cls = item if isinstance(item, type) else type(item)
    name = "file" if isinstance(item, IOBase) else _WORDS.get(cls) or cls.__name__.strip("_")
    return name.capitalize() if capitalize and name.islower() else name


def type_repr(typ: Any, nested: bool = True) -> str:
    """A type hint as it is written."""
    if typ is NoneType or typ is None or typ is ...:
        return "..." if typ is ... else "None"
    if is_union(typ):
        return " | ".join(map(type_repr, get_args(typ))) if nested else "Union"
    name = getattr(typ, "__name__", None) or str(typ)
    args = get_args(typ) if nested else ()
    return f"{name}[{', '.join(map(repr if get_origin(typ) is Literal else type_repr, args))}]" if args else name
